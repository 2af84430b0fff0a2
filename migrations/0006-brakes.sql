-- One row, since an install serves one organisation.
CREATE TABLE organisation (
  only_row       boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  timezone       text NOT NULL,
  emergency_stop jsonb -- since when, by whom and why; null while it is not pulled
);
INSERT INTO organisation (timezone) VALUES ('UTC');

ALTER TABLE agents ADD COLUMN paused jsonb;

-- A quarter of an hour is the finest step between zones, so any zone's day is whole buckets.
CREATE TABLE spend (
  bucket         timestamptz NOT NULL,
  agent_id       text NOT NULL,
  group_id       text NOT NULL, -- empty if no group owned the agent
  model          text NOT NULL,
  origin         text NOT NULL,
  tokens         bigint NOT NULL,
  cost_usd       numeric NOT NULL,
  unpriced_calls integer NOT NULL,
  PRIMARY KEY (bucket, agent_id, group_id, model, origin)
);

CREATE TABLE budgets (
  id              uuid PRIMARY KEY,
  scope           text NOT NULL,
  agent_id        text REFERENCES agents ON DELETE CASCADE,
  group_id        uuid REFERENCES groups ON DELETE CASCADE,
  period          text NOT NULL,
  limit_usd       double precision,
  limit_tokens    double precision,
  warn_at_percent integer NOT NULL,
  tally           jsonb, -- a running sum of spend, so that a model call need not add up a month
  created_at      timestamptz(3) NOT NULL,
  CONSTRAINT budgets_unique UNIQUE NULLS NOT DISTINCT (agent_id, group_id, period)
);

CREATE INDEX runs_by_start ON runs (started_at);
CREATE INDEX workflow_runs_by_start ON workflow_runs (created_at);

-- An alert is for operators, whatever their groups.
ALTER TABLE notices ADD COLUMN is_alert boolean NOT NULL DEFAULT false;
