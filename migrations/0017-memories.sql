CREATE TABLE memories (
  id         uuid PRIMARY KEY,
  user_id    uuid NOT NULL REFERENCES users ON DELETE CASCADE,
  content    text NOT NULL,
  embedding  vector NOT NULL, -- a user has few, so they are searched exactly and need no fixed size
  model      text NOT NULL,   -- that made the embedding
  gist       text NOT NULL,   -- a hash that duplicates share
  session_id text REFERENCES sessions, -- where an agent stored it
  created_at timestamptz(3) NOT NULL
);
ALTER TABLE memories ALTER COLUMN embedding SET STORAGE MAIN;
CREATE INDEX memories_by_user ON memories (user_id, created_at);

-- Without the personal labels, which alone have a comma.
CREATE FUNCTION shared_labels(labels text[]) RETURNS text[] LANGUAGE sql IMMUTABLE
  RETURN ARRAY(SELECT label FROM unnest(labels) AS label WHERE strpos(label, ',') = 0);

-- A reader needs the owner's personal label, and every label of the session that it came from.
ALTER TABLE memories ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY keeping ON memories USING ((SELECT clearance_is_total()));
CREATE POLICY reading ON memories FOR SELECT USING (
  ARRAY['private,' || user_id] <@ (SELECT clearance())
  AND (session_id IS NULL OR session_labels(session_id) <@ (SELECT clearance()))
);
