CREATE TABLE providers (
  id                 uuid PRIMARY KEY,
  name               text NOT NULL,
  kind               text NOT NULL,
  base_url           text,
  sealed_credentials text,
  created_at         timestamptz(3) NOT NULL
);
CREATE UNIQUE INDEX providers_name_unique ON providers (lower(name));

CREATE TABLE prices (
  id                      uuid PRIMARY KEY,
  model                   text NOT NULL CONSTRAINT prices_model_unique UNIQUE,
  input_per_million       double precision NOT NULL,
  output_per_million      double precision NOT NULL,
  cache_read_per_million  double precision,
  cache_write_per_million double precision,
  created_at              timestamptz(3) NOT NULL
);

CREATE TABLE tools (
  id                 uuid PRIMARY KEY,
  name               text NOT NULL CONSTRAINT tools_name_unique UNIQUE,
  description        text NOT NULL,
  input_schema       json NOT NULL, -- not jsonb: forms and models follow the order of the fields
  http               jsonb NOT NULL,
  sealed_credentials text,
  permission         text NOT NULL,
  require_approval   boolean NOT NULL,
  gate               jsonb,
  idempotent         boolean NOT NULL,
  timeout_ms         integer NOT NULL,
  created_at         timestamptz(3) NOT NULL
);

CREATE TABLE agents (
  id           text CONSTRAINT agents_id_unique PRIMARY KEY,
  name         text NOT NULL,
  kind         text NOT NULL,
  description  text NOT NULL,
  instructions text NOT NULL,
  provider_id  uuid CONSTRAINT agents_provider REFERENCES providers,
  model        text,
  reasoning    text,
  tools        text[] NOT NULL,
  group_id     uuid CONSTRAINT agents_group REFERENCES groups,
  limits       jsonb NOT NULL,
  created_at   timestamptz(3) NOT NULL
);

CREATE TABLE runs (
  id         uuid PRIMARY KEY,
  session_id text NOT NULL REFERENCES sessions,
  agent_id   text NOT NULL,
  status     text NOT NULL,
  definition jsonb NOT NULL,   -- the agent as it was when the run began
  step       integer NOT NULL, -- moves on with each recorded model call, which fences off a repeat
  content    text NOT NULL,
  error      text,
  started_at timestamptz(3) NOT NULL
);
CREATE INDEX runs_by_session ON runs (session_id, started_at);
CREATE UNIQUE INDEX runs_one_open_per_session ON runs (session_id) WHERE status = 'RUNNING';
CREATE INDEX runs_open_by_agent ON runs (agent_id) WHERE status = 'RUNNING';

CREATE TABLE actions (
  id               uuid PRIMARY KEY,
  session_id       text NOT NULL REFERENCES sessions,
  run_id           uuid,
  tool_id          uuid NOT NULL,
  tool             text NOT NULL,
  sealed_arguments text NOT NULL, -- exactly as proposed; the ledger has the masked ones
  status           text NOT NULL,
  attempts         integer NOT NULL,
  time_left_ms     integer,       -- what remained of the run's timeout when it was proposed
  created_at       timestamptz(3) NOT NULL
);
CREATE INDEX actions_by_session ON actions (session_id);
CREATE INDEX actions_open ON actions (session_id) WHERE status <> 'DONE';

CREATE TABLE approvals (
  id               uuid PRIMARY KEY,
  position         bigint GENERATED ALWAYS AS IDENTITY, -- orders requests of one millisecond
  status           text NOT NULL,
  session_id       text NOT NULL REFERENCES sessions,
  seq              integer NOT NULL, -- its approval.requested event
  run_id           uuid,
  action_id        uuid NOT NULL REFERENCES actions,
  agent_id         text NOT NULL,
  agent_name       text NOT NULL,
  tool             text NOT NULL,
  tool_description text NOT NULL,
  arguments        json NOT NULL,
  gate             jsonb NOT NULL,
  urgency          smallint NOT NULL, -- the gate's priority, 0 being the most urgent
  held_because     text NOT NULL,
  requested_by     jsonb NOT NULL,
  requested_at     timestamptz(3) NOT NULL,
  decided_by       uuid,
  decided_by_name  text,
  decided_at       timestamptz(3),
  reason           text,
  note             text
);
CREATE INDEX approvals_queue ON approvals (urgency, position) WHERE status = 'PENDING';
CREATE INDEX approvals_decided ON approvals (decided_at, position) WHERE status <> 'PENDING';
CREATE INDEX approvals_by_session ON approvals (session_id);
CREATE INDEX approvals_by_tool ON approvals (tool, decided_at);
