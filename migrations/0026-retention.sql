-- One row. An install that already has sessions keeps them all until an administrator chooses.
CREATE TABLE retention (
  only_row      boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  days          integer, -- null: for ever
  is_undecided  boolean NOT NULL,
  next_purge_at timestamptz(3) NOT NULL DEFAULT now(),
  last_purge    jsonb
);
INSERT INTO retention (days, is_undecided)
SELECT CASE WHEN NOT has_sessions THEN 90 END, has_sessions
  FROM (SELECT EXISTS (SELECT FROM sessions) AS has_sessions) AS install;

CREATE TABLE legal_holds (
  session_id text PRIMARY KEY REFERENCES sessions,
  reason     text NOT NULL,
  placed_by  text NOT NULL,
  placed_at  timestamptz(3) NOT NULL
);

-- It answers for the chain's heads up to its checkpoint. Later ones are a new session's with that id.
CREATE TABLE ledger_tombstones (
  session_id      text NOT NULL,
  agent_id        text NOT NULL,
  user_id         uuid,
  started_at      timestamptz(3) NOT NULL,
  last_event_at   timestamptz(3) NOT NULL,
  seq             integer NOT NULL,
  hash            text NOT NULL,
  retention_days  integer NOT NULL,
  purged_at       timestamptz(3) NOT NULL,
  checkpoint      integer NOT NULL,
  checkpoint_hash text NOT NULL,
  signature       text NOT NULL,
  PRIMARY KEY (session_id, checkpoint)
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_tombstones
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_ledger_change();

CREATE FUNCTION refuse_deletion_but_purge() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM (SELECT DISTINCT ON (chain_id) chain_id, hash FROM gone ORDER BY chain_id, seq DESC) AS head
     WHERE NOT EXISTS (SELECT FROM ledger_tombstones WHERE session_id = head.chain_id AND hash = head.hash)
  ) THEN
    RAISE EXCEPTION 'The ledger is append-only: DELETE on % without a tombstone is refused', TG_TABLE_NAME;
  END IF;
  RETURN NULL;
END
$$;

CREATE OR REPLACE TRIGGER append_only BEFORE UPDATE OR TRUNCATE ON ledger_events
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_ledger_change();
CREATE TRIGGER purge_only AFTER DELETE ON ledger_events REFERENCING OLD TABLE AS gone
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_deletion_but_purge();

-- What a purge looks up by session.
CREATE INDEX workflow_runs_by_session ON workflow_runs (session_id);
CREATE INDEX schedule_runs_by_session ON schedule_runs (session_id) WHERE session_id IS NOT NULL;
CREATE INDEX notices_by_session ON notices (session_id) WHERE session_id IS NOT NULL;
CREATE INDEX memories_by_session ON memories (session_id) WHERE session_id IS NOT NULL;

-- A memory outlives the session that stored it, and then carries what guarded that session.
ALTER TABLE memories
  ADD COLUMN kept_agent_name text,
  ADD COLUMN kept_labels text[] NOT NULL DEFAULT '{}',
  ADD COLUMN kept_source_ids uuid[] NOT NULL DEFAULT '{}';

CREATE FUNCTION memory_labels(session text, kept text[], source_ids uuid[]) RETURNS text[]
  LANGUAGE sql STABLE
  RETURN CASE WHEN session IS NOT NULL THEN session_labels(session) ELSE ARRAY(
    SELECT unnest(kept) UNION SELECT unnest(labels) FROM source_labels WHERE id = ANY(source_ids) ORDER BY 1
  ) END;

ALTER POLICY reading ON memories USING (
  ARRAY['private,' || user_id] <@ (SELECT clearance())
  AND memory_labels(session_id, kept_labels, kept_source_ids) <@ (SELECT clearance())
);

CREATE TABLE siem_streams (
  id                 uuid PRIMARY KEY,
  name               text NOT NULL,
  url                text NOT NULL,
  auth_header_name   text,
  sealed_credentials text,
  enabled            boolean NOT NULL,
  include_content    boolean NOT NULL,
  labels             text[] NOT NULL,
  -- The last event that the receiver accepted, in the order of the checkpoints' heads.
  sent_checkpoint    integer NOT NULL,
  sent_chain_id      text NOT NULL DEFAULT '',
  sent_seq           integer NOT NULL DEFAULT 0,
  sent_events        bigint NOT NULL DEFAULT 0,
  sent_at            timestamptz(3),
  failures           integer NOT NULL DEFAULT 0, -- since the last success
  retry_at           timestamptz(3),
  last_error         text,
  last_error_at      timestamptz(3),
  lease              uuid, -- whose turn it is to send
  leased_until       timestamptz(3),
  created_at         timestamptz(3) NOT NULL
);
