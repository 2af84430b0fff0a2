CREATE TABLE check_suites (
  id         uuid PRIMARY KEY,
  settings   jsonb NOT NULL,
  name       text NOT NULL GENERATED ALWAYS AS (settings->>'name') STORED,
  import_id  uuid UNIQUE,
  created_at timestamptz(3) NOT NULL
);

CREATE TABLE check_runs (
  id              uuid PRIMARY KEY,
  position        bigint GENERATED ALWAYS AS IDENTITY,
  suite_id        uuid NOT NULL REFERENCES check_suites ON DELETE CASCADE,
  suite           jsonb NOT NULL,   -- its settings when the run began
  status          text NOT NULL,
  user_id         uuid REFERENCES users,
  schedule_id     uuid,
  schedule_run_id uuid,
  previous_run_id uuid,
  dispatched      integer NOT NULL, -- the cells before this position have had their job
  is_baseline     boolean NOT NULL DEFAULT false, -- its schedule has told of what regressed in it
  started_at      timestamptz(3) NOT NULL,
  ended_at        timestamptz(3)
);
CREATE INDEX check_runs_newest ON check_runs (position);
CREATE INDEX check_runs_by_suite ON check_runs (suite_id, position);

CREATE TABLE check_cells (
  id           uuid PRIMARY KEY,
  run_id       uuid NOT NULL REFERENCES check_runs ON DELETE CASCADE,
  position     integer NOT NULL,
  scenario     text NOT NULL,
  target       text NOT NULL,
  source       text NOT NULL,
  toolset      text NOT NULL,
  status       text NOT NULL DEFAULT 'QUEUED',
  session_id   text UNIQUE,
  score        integer,
  change       text,
  failures     json NOT NULL DEFAULT '[]',
  answer       text,
  refusal_code text, -- why no session could be opened
  UNIQUE (run_id, position)
);

ALTER TABLE schedule_runs ADD COLUMN check_run_id uuid REFERENCES check_runs ON DELETE SET NULL;
CREATE INDEX schedule_runs_by_check_run ON schedule_runs (check_run_id)
  WHERE check_run_id IS NOT NULL;
