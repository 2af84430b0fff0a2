CREATE TABLE roles (
  id          uuid PRIMARY KEY,
  name        text NOT NULL CONSTRAINT roles_name_key UNIQUE,
  description text NOT NULL,
  permissions text[] -- null for a built-in role, whose permissions come with each release
);
CREATE UNIQUE INDEX roles_name_unique ON roles (lower(name));

INSERT INTO roles (id, name, description) VALUES
  ('00000000-0000-4000-8000-000000000101', 'admin',
   'Can do everything, including managing users, keys, agents and tools.'),
  ('00000000-0000-4000-8000-000000000102', 'operator',
   'Runs agents, and reads, exports and terminates every session.'),
  ('00000000-0000-4000-8000-000000000103', 'reviewer',
   'Reads and decides approvals.'),
  ('00000000-0000-4000-8000-000000000104', 'member',
   'Runs agents, and reads their own sessions and those of their groups’ agents.'),
  ('00000000-0000-4000-8000-000000000105', 'viewer',
   'Reads, and changes nothing.');

ALTER TABLE users ADD FOREIGN KEY (role) REFERENCES roles (name) ON UPDATE CASCADE;
