-- The outermost session above this one, or itself.
CREATE FUNCTION root_session(session text) RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
  parent text := (SELECT parent_session_id FROM sessions WHERE id = session);
BEGIN
  RETURN CASE WHEN parent IS NULL THEN session ELSE root_session(parent) END;
END $$;

-- Analysed while no run was open, it looked free to scan, and each run's end then read all open runs.
-- runs_one_open_per_session serves the rare search by agent.
DROP INDEX runs_open_by_agent;

-- An index that names `seq` needs new entries with every event. This one needs them only when a
-- chain first moves after a checkpoint, so Postgres can update a busy chain's row within its page.
ALTER TABLE ledger_chains ADD COLUMN is_unsigned boolean GENERATED ALWAYS AS (signed_seq < seq) STORED;
DROP INDEX ledger_chains_unsigned;
CREATE INDEX ledger_chains_unsigned ON ledger_chains (id) WHERE is_unsigned;
