-- The session of a key whose MCP client names none.
CREATE TABLE mcp_sessions (
  key_hash   text PRIMARY KEY,
  session_id text NOT NULL -- no reference: the session opens with its first call
);

-- A call whose caller has no id to ask for it by, and has yet to be told how it ended.
CREATE TABLE awaited_calls (
  session_id  text NOT NULL REFERENCES sessions ON DELETE CASCADE,
  fingerprint text NOT NULL,
  call_id     text NOT NULL,
  PRIMARY KEY (session_id, fingerprint)
);
