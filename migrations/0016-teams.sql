ALTER TABLE agents
  ADD COLUMN strategy text, -- set for a team
  ADD COLUMN members text[] NOT NULL DEFAULT '{}';

ALTER TABLE sessions ADD COLUMN parent_session_id text REFERENCES sessions;
CREATE INDEX sessions_by_parent ON sessions (parent_session_id) WHERE parent_session_id IS NOT NULL;

ALTER TABLE runs
  ADD COLUMN action_id uuid,                          -- the team's call that started it
  ADD COLUMN runs_above uuid[] NOT NULL DEFAULT '{}'; -- those that wait for it, outermost first
CREATE UNIQUE INDEX runs_one_per_delegation ON runs (action_id) WHERE action_id IS NOT NULL;
CREATE INDEX runs_by_run_above ON runs USING gin (runs_above) WHERE action_id IS NOT NULL;

-- The sessions of all the work that a team's or a workflow's run has delegated, at any depth.
CREATE FUNCTION sessions_below(run uuid) RETURNS text[] LANGUAGE sql STABLE
  RETURN ARRAY(SELECT session_id FROM runs WHERE action_id IS NOT NULL AND runs_above @> ARRAY[run]);
