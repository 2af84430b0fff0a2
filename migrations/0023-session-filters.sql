-- Without these, filtering by a rare origin or a high cost reads every session.
CREATE INDEX sessions_by_origin ON sessions (origin, started_at, id);
-- A session that has cost nothing so far is left out, and is no dearer to write than before.
CREATE INDEX sessions_by_cost ON sessions (cost_usd) WHERE cost_usd > 0;
