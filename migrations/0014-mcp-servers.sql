CREATE TABLE mcp_servers (
  id uuid PRIMARY KEY,
  name text NOT NULL CONSTRAINT mcp_servers_name_unique UNIQUE,
  url text,
  command text,
  args text[] NOT NULL,
  prefix text NOT NULL,
  credential_names text[] NOT NULL, -- of its headers or environment variables
  sealed_credentials text,
  revision integer NOT NULL,        -- moves on whenever a connection has to be made anew
  software text,
  protocol_version text,
  error text,                       -- why the latest look at its tools failed
  checked_at timestamptz NOT NULL,
  created_at timestamptz NOT NULL,
  CHECK ((url IS NULL) <> (command IS NULL))
);

-- What a server offers, beside what an administrator has accepted.
CREATE TABLE mcp_tools (
  server_id uuid NOT NULL REFERENCES mcp_servers ON DELETE CASCADE,
  remote_name text NOT NULL,
  tool_id uuid UNIQUE REFERENCES tools ON DELETE SET NULL,
  accepted json,
  accepted_version text,
  offered json,                     -- null once the server has stopped offering it
  offered_version text,
  fault text,                       -- why what is offered cannot be a tool
  PRIMARY KEY (server_id, remote_name)
);
