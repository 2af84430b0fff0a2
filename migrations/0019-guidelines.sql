CREATE TABLE guidelines (
  id         uuid PRIMARY KEY,
  position   integer NOT NULL, -- orders guidelines of equal weight
  library    text NOT NULL,
  name       text NOT NULL,
  definition json NOT NULL,    -- not jsonb: variables and dimensions keep their order
  import_id  uuid,
  declared   json,             -- what the file said, to tell its changes from a person's
  updated_at timestamptz(3) NOT NULL,
  CONSTRAINT guidelines_name_unique UNIQUE (library, name)
);

CREATE TABLE guideline_outline (
  is_only_row boolean PRIMARY KEY DEFAULT true CHECK (is_only_row),
  sections    text[] NOT NULL,
  defaults    json NOT NULL
);
INSERT INTO guideline_outline (sections, defaults) VALUES ('{}', '{}');

ALTER TABLE agents ADD COLUMN instructions_version integer NOT NULL DEFAULT 1;

CREATE TABLE instruction_versions (
  agent_id      text NOT NULL, -- outlasts the agent, as its sessions do
  version       integer NOT NULL,
  instructions  text NOT NULL,
  restored_from integer,
  created_at    timestamptz(3) NOT NULL,
  created_by    text,
  PRIMARY KEY (agent_id, version)
);
INSERT INTO instruction_versions (agent_id, version, instructions, created_at)
SELECT id, 1, instructions, now() FROM agents;
