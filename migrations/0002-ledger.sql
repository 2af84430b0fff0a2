-- One chain for each session, and '$system' for administrative changes.
CREATE TABLE ledger_chains (
  id         text PRIMARY KEY,
  seq        integer NOT NULL,
  hash       text NOT NULL,
  signed_seq integer NOT NULL DEFAULT 0
);
CREATE INDEX ledger_chains_unsigned ON ledger_chains (id) WHERE signed_seq < seq;
INSERT INTO ledger_chains (id, seq, hash) VALUES ('$system', 0, repeat('0', 64));

-- json, not jsonb, which would respell numbers and so change what was hashed.
CREATE TABLE ledger_events (
  chain_id  text NOT NULL,
  seq       integer NOT NULL,
  type      text NOT NULL,
  at        timestamptz(3) NOT NULL,
  actor     json NOT NULL,
  data      json NOT NULL,
  prev_hash text NOT NULL,
  hash      text NOT NULL,
  sealed    text, -- encrypted: what masking hid, for resuming the run and nothing else
  PRIMARY KEY (chain_id, seq)
);

CREATE TABLE ledger_checkpoints (
  number    integer PRIMARY KEY,
  at        timestamptz(3) NOT NULL,
  prev_hash text NOT NULL,
  hash      text NOT NULL UNIQUE,
  signature text NOT NULL
);

CREATE TABLE ledger_checkpoint_heads (
  checkpoint integer NOT NULL,
  chain_id   text NOT NULL,
  seq        integer NOT NULL,
  hash       text NOT NULL,
  PRIMARY KEY (checkpoint, chain_id)
);
CREATE INDEX ledger_checkpoint_heads_by_chain ON ledger_checkpoint_heads (chain_id, checkpoint);

-- The public key, only to notice a server with the wrong secret. Verification never trusts it.
CREATE TABLE ledger_keys (
  generation integer PRIMARY KEY,
  public_key text NOT NULL
);

CREATE FUNCTION refuse_ledger_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The ledger is append-only: % on % is refused', TG_OP, TG_TABLE_NAME;
END
$$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_events
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_ledger_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_checkpoints
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_ledger_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_checkpoint_heads
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_ledger_change();

-- A projection of each session's events, written with them. Verification replays the events and
-- compares, so a migration that changes what a column means must rebuild its values.
CREATE TABLE sessions (
  id                text PRIMARY KEY,
  agent_id          text NOT NULL,
  agent_name        text NOT NULL,
  user_id           uuid,
  user_name         text,
  title             text NOT NULL,
  status            text NOT NULL,
  origin            text NOT NULL,
  started_at        timestamptz(3) NOT NULL,
  ended_at          timestamptz(3),
  turns             integer NOT NULL,
  model_calls       integer NOT NULL,
  tool_calls        integer NOT NULL,
  tool_errors       integer NOT NULL,
  input_tokens      bigint,
  output_tokens     bigint,
  cost_usd          numeric,
  unpriced_calls    integer NOT NULL,
  estimated         boolean NOT NULL,
  models            json NOT NULL,
  tools             text[] NOT NULL,
  pending_approvals integer NOT NULL,
  event_count       integer NOT NULL
);
CREATE INDEX sessions_newest ON sessions (started_at, id);
CREATE INDEX sessions_by_agent ON sessions (agent_id, started_at, id);
CREATE INDEX sessions_by_user ON sessions (user_id, started_at, id);
CREATE INDEX sessions_by_status ON sessions (status, started_at, id);
CREATE INDEX sessions_by_tool ON sessions USING gin (tools);

-- English stemming without stop words, so that "not" or "it" can be searched for too.
CREATE TEXT SEARCH DICTIONARY ledger_stems (TEMPLATE = snowball, LANGUAGE = english);
CREATE TEXT SEARCH CONFIGURATION ledger_words (COPY = simple);
ALTER TEXT SEARCH CONFIGURATION ledger_words ALTER MAPPING FOR asciiword WITH ledger_stems;

-- A long event takes several rows, since a tsvector is limited in size.
CREATE TABLE ledger_search (
  session_id text NOT NULL,
  seq        integer NOT NULL,
  first_word integer NOT NULL, -- how many of the event's words come before this row's
  words      tsvector NOT NULL
);
CREATE INDEX ledger_search_by_event ON ledger_search (session_id, seq);
CREATE INDEX ledger_search_words ON ledger_search USING gin (words);
