CREATE TABLE workflows (
  id          uuid PRIMARY KEY,
  name        text NOT NULL,
  description text NOT NULL,
  steps       json NOT NULL, -- not jsonb, which would reorder the fields of a template
  version     integer NOT NULL,
  created_at  timestamptz(3) NOT NULL
);

-- No reference to workflows: a run has its own copy of the steps, and outlives their deletion.
CREATE TABLE workflow_runs (
  id                 uuid PRIMARY KEY,
  position           bigint GENERATED ALWAYS AS IDENTITY,
  workflow_id        uuid NOT NULL,
  workflow_name      text NOT NULL,
  workflow_version   integer NOT NULL,
  steps              json NOT NULL,
  session_id         text NOT NULL REFERENCES sessions,
  status             text NOT NULL,
  sealed_input       text NOT NULL,
  current_step_order integer NOT NULL,
  error              text,
  created_at         timestamptz(3) NOT NULL,
  updated_at         timestamptz(3) NOT NULL
);
CREATE INDEX workflow_runs_by_workflow ON workflow_runs (workflow_id, position);
CREATE UNIQUE INDEX workflow_runs_one_open_per_session ON workflow_runs (session_id)
  WHERE status = 'RUNNING';

CREATE TABLE step_runs (
  id               uuid PRIMARY KEY,
  run_id           uuid NOT NULL REFERENCES workflow_runs,
  step_id          uuid NOT NULL,
  step_order       integer NOT NULL,
  status           text NOT NULL,
  sealed_arguments text, -- what a gate holds
  sealed_output    text,
  error            text,
  started_at       timestamptz(3) NOT NULL,
  ended_at         timestamptz(3),
  UNIQUE (run_id, step_order) -- no step runs twice
);

ALTER TABLE runs
  ADD COLUMN parent_run_id uuid, -- the workflow run that it is a step of
  ADD COLUMN thread text;        -- runs of a session share a conversation if they share this

-- For a workflow's gate, action_id is the id of the step's run.
ALTER TABLE approvals
  DROP CONSTRAINT approvals_action_id_fkey,
  ADD COLUMN kind text NOT NULL DEFAULT 'TOOL_CALL',
  ADD COLUMN workflow jsonb,
  ADD COLUMN replacement json,
  ADD COLUMN sealed_replacement text;
