-- One row. Each change to a rule or a manifest raises it, so a server can tell that its copy is old.
CREATE TABLE policy (
  only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  revision integer NOT NULL
);
INSERT INTO policy (revision) VALUES (0);

-- A version is in force from its revision until the one that replaced or deleted it.
CREATE TABLE rule_versions (
  id           uuid NOT NULL,
  version      integer NOT NULL,
  revision     integer NOT NULL,
  end_revision integer,
  name         text NOT NULL,
  definition   json NOT NULL,
  created_at   timestamptz(3) NOT NULL, -- of the rule's first version
  updated_at   timestamptz(3) NOT NULL,
  updated_by   text NOT NULL,
  PRIMARY KEY (id, version)
);
CREATE UNIQUE INDEX rules_name_unique ON rule_versions (lower(name)) WHERE end_revision IS NULL;

CREATE TABLE manifests (
  id            uuid PRIMARY KEY,
  agent_id      text NOT NULL, -- it outlives its agent, so deleting that lifts no restriction
  agent_name    text NOT NULL,
  agent_version text,
  version       integer NOT NULL,
  status        text NOT NULL,
  hash          text NOT NULL,
  document      json NOT NULL, -- with its secrets masked
  terms         json NOT NULL,
  registered_at timestamptz(3) NOT NULL,
  registered_by text NOT NULL,
  changed_at    timestamptz(3),
  changed_by    text,
  note          text,
  UNIQUE (agent_id, version)
);
CREATE UNIQUE INDEX manifests_in_force ON manifests (agent_id) WHERE status IN ('ACTIVE', 'SUSPENDED');

-- An agent's or a tool's calls of the last day, numbered, so that a limit of N needs only the Nth newest.
CREATE TABLE counted_calls (
  subject text NOT NULL,
  number  bigint NOT NULL,
  at      timestamptz(3) NOT NULL,
  PRIMARY KEY (subject, number)
);

ALTER TABLE actions
  ALTER COLUMN tool_id DROP NOT NULL,
  ADD COLUMN seq integer,        -- its tool.requested event
  ADD COLUMN holding json,       -- what holds it for approval, and the gates still to come
  -- The rest is only for the calls of agents that run elsewhere.
  ADD COLUMN call_id text,
  ADD COLUMN fingerprint text,   -- keyed hash of the tool and its input
  ADD COLUMN run_by text,        -- CALLER or SIGNALBOX, once it has been let through
  ADD COLUMN taken_seq integer,  -- the session's last event when its approval was taken up
  ADD COLUMN sealed_result text,
  ADD COLUMN result_hash text;
DROP INDEX actions_by_session;
CREATE INDEX actions_by_call ON actions (session_id, fingerprint, call_id);
DROP INDEX actions_open;
CREATE INDEX actions_open ON actions (session_id) WHERE status NOT IN ('DONE', 'GRANTED');

-- The id under which an outside agent reported the event. It is outside the chain.
ALTER TABLE ledger_events ADD COLUMN report_id text;
CREATE UNIQUE INDEX ledger_events_reported ON ledger_events (chain_id, report_id)
  WHERE report_id IS NOT NULL;

-- The present run of an outside agent's session. Without a row it is the first, and unwatched.
CREATE TABLE outside_runs (
  session_id text PRIMARY KEY REFERENCES sessions,
  first_seq  integer NOT NULL DEFAULT 0,
  heard_at   timestamptz(3),
  ending     json -- asked for while an approval was pending
);
