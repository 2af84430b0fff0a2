CREATE TABLE schedules (
  id                  uuid PRIMARY KEY,
  name                text NOT NULL,
  description         text NOT NULL,
  target_type         text NOT NULL,
  target_id           text NOT NULL,
  cron_expression     text NOT NULL,
  timezone            text NOT NULL,
  input_template      json,
  variables           json NOT NULL,
  max_retries         integer NOT NULL,
  retry_delay_seconds integer NOT NULL,
  retry_backoff       text NOT NULL,
  failure_webhook_url text,
  alert_channel_ids   uuid[] NOT NULL,
  enabled             boolean NOT NULL,
  allow_concurrent    boolean NOT NULL,
  catch_up            text NOT NULL,
  user_id             uuid REFERENCES users,
  next_due_at         timestamptz(3), -- the only clock that a schedule has; null while it is paused
  trouble             text,
  created_at          timestamptz(3) NOT NULL,
  deleted_at          timestamptz(3)  -- the row stays for its history
);
CREATE INDEX schedules_due ON schedules (next_due_at) WHERE next_due_at IS NOT NULL;
CREATE INDEX schedules_by_name ON schedules (lower(name), id) WHERE deleted_at IS NULL;
CREATE INDEX schedules_by_target ON schedules (target_id) WHERE deleted_at IS NULL;

-- One row for each attempt, and for each due time that was skipped or missed.
CREATE TABLE schedule_runs (
  id                    uuid PRIMARY KEY,
  position              bigint GENERATED ALWAYS AS IDENTITY,
  schedule_run_id       uuid NOT NULL, -- the first attempt's id
  schedule_id           uuid NOT NULL REFERENCES schedules,
  status                text NOT NULL,
  manual                boolean NOT NULL,
  attempt               integer NOT NULL,
  due_at                timestamptz(3) NOT NULL,
  fired_at              timestamptz(3),
  ended_at              timestamptz(3),
  retry_at              timestamptz(3),
  missed_until          timestamptz(3),
  session_id            text,
  blocked_by_id         uuid, -- the attempt in the way, whose session may not be open yet
  reason                text,
  webhook_outcome       text,
  skips                 integer NOT NULL DEFAULT 0 -- due times that it blocked while awaiting approval
);
CREATE UNIQUE INDEX schedule_runs_once ON schedule_runs (schedule_id, due_at, attempt)
  WHERE NOT manual;
CREATE INDEX schedule_runs_by_schedule ON schedule_runs (schedule_id, due_at, position);
CREATE INDEX schedule_runs_newest ON schedule_runs (due_at, position);
CREATE INDEX schedule_runs_by_run ON schedule_runs (schedule_run_id);
CREATE INDEX schedule_runs_open ON schedule_runs (schedule_id)
  WHERE status IN ('RUNNING', 'RETRYING');

ALTER TABLE sessions ADD COLUMN schedule_id uuid, ADD COLUMN schedule_run_id uuid;
