-- pg-boss fills this. It survives two servers racing to fill it, but not to create it.
CREATE SCHEMA IF NOT EXISTS pgboss;

CREATE TABLE idempotency_keys (
  id          text PRIMARY KEY, -- a hash of the caller and their key
  fingerprint text NOT NULL,
  result      json,
  created_at  timestamptz(3) NOT NULL
);
CREATE INDEX idempotency_keys_age ON idempotency_keys (created_at);

CREATE TABLE groups (
  id         uuid PRIMARY KEY,
  name       text NOT NULL,
  labels     text[] NOT NULL,
  created_at timestamptz(3) NOT NULL
);
CREATE UNIQUE INDEX groups_name_unique ON groups (lower(name));

CREATE TABLE users (
  id            uuid PRIMARY KEY,
  email         text NOT NULL CONSTRAINT users_email_unique UNIQUE,
  name          text NOT NULL,
  role          text NOT NULL,
  labels        text[] NOT NULL,
  disabled      boolean NOT NULL,
  password_hash text,
  created_at    timestamptz(3) NOT NULL
);

CREATE TABLE group_members (
  user_id  uuid NOT NULL REFERENCES users,
  group_id uuid NOT NULL CONSTRAINT group_members_group REFERENCES groups ON DELETE CASCADE,
  PRIMARY KEY (user_id, group_id)
);
CREATE INDEX group_members_by_group ON group_members (group_id);

CREATE TABLE api_keys (
  id           uuid PRIMARY KEY,
  name         text NOT NULL,
  prefix       text NOT NULL,
  key_hash     text NOT NULL UNIQUE,
  user_id      uuid CONSTRAINT api_keys_user REFERENCES users,
  agent_id     text, -- no reference: a revoked key outlives its agent
  created_at   timestamptz(3) NOT NULL,
  last_used_at timestamptz(3),
  revoked_at   timestamptz(3),
  CHECK ((user_id IS NULL) <> (agent_id IS NULL))
);

CREATE TABLE browser_sessions (
  token_hash text PRIMARY KEY,
  user_id    uuid NOT NULL REFERENCES users,
  expires_at timestamptz(3) NOT NULL
);
CREATE INDEX browser_sessions_by_user ON browser_sessions (user_id);

CREATE TABLE setup_links (
  token_hash text PRIMARY KEY,
  recovery   boolean NOT NULL, -- works although an administrator exists
  expires_at timestamptz(3) NOT NULL
);

CREATE TABLE sign_in_attempts (
  bucket    text PRIMARY KEY,
  attempts  integer NOT NULL,
  resets_at timestamptz(3) NOT NULL
);
