CREATE TABLE knowledge_collections (
  id          uuid PRIMARY KEY,
  name        text NOT NULL,
  description text NOT NULL,
  labels      text[] NOT NULL,
  top_k       integer NOT NULL,
  built_in    boolean NOT NULL,
  created_at  timestamptz(3) NOT NULL
);
CREATE UNIQUE INDEX knowledge_collections_name_unique ON knowledge_collections (lower(name));

CREATE TABLE knowledge_assignments (
  collection_id uuid NOT NULL REFERENCES knowledge_collections ON DELETE CASCADE,
  agent_id      text NOT NULL REFERENCES agents ON DELETE CASCADE,
  created_at    timestamptz(3) NOT NULL,
  PRIMARY KEY (agent_id, collection_id)
);

-- One generation of a collection's chunks. Its settings never change, so its vectors all compare.
CREATE TABLE knowledge_indexes (
  id                    integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  collection_id         uuid NOT NULL REFERENCES knowledge_collections ON DELETE CASCADE,
  state                 text NOT NULL CHECK (state IN ('ACTIVE', 'BUILDING', 'RETIRED')),
  embedding_model       text NOT NULL,
  embedding_provider_id uuid, -- no reference: a retired index may outlive its provider
  tokenizer             text,
  chunk_size            integer NOT NULL,
  chunk_overlap         integer NOT NULL,
  profile               jsonb, -- what the model's first use showed: dimensions, window and bands
  has_failed            boolean NOT NULL DEFAULT false, -- switching to it would lose a document
  chunks                integer NOT NULL DEFAULT 0 -- of every label, for planning a search
);
CREATE UNIQUE INDEX knowledge_indexes_in_use ON knowledge_indexes (collection_id, state)
  WHERE state <> 'RETIRED';

CREATE TABLE knowledge_documents (
  id              uuid PRIMARY KEY,
  collection_id   uuid NOT NULL REFERENCES knowledge_collections ON DELETE CASCADE,
  name            text NOT NULL, -- not unique, or an upload could probe for a name above its labels
  description     text NOT NULL,
  labels          text[] NOT NULL,
  file_id         integer,       -- its newest version
  url             text,
  refresh_hours   integer,
  fetching        boolean NOT NULL DEFAULT false,
  fetch_error     text,
  fetched_at      timestamptz(3),
  next_refresh_at timestamptz(3),
  created_at      timestamptz(3) NOT NULL,
  updated_at      timestamptz(3) NOT NULL
);
CREATE INDEX knowledge_documents_newest ON knowledge_documents (collection_id, created_at, id);
CREATE INDEX knowledge_documents_by_name ON knowledge_documents USING hash (name);
CREATE INDEX knowledge_documents_due ON knowledge_documents (next_refresh_at)
  WHERE next_refresh_at IS NOT NULL;

-- A version of a document. A later one has a higher id.
CREATE TABLE knowledge_files (
  id          integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  document_id uuid NOT NULL REFERENCES knowledge_documents ON DELETE CASCADE,
  media_type  text,
  bytes       integer NOT NULL,
  sha256      text NOT NULL,
  facts       jsonb, -- format, title, pages and warnings, once it has been read
  blocks      json
);
CREATE INDEX knowledge_files_by_document ON knowledge_files (document_id);

-- The original, in pieces that no single statement takes long over.
CREATE TABLE knowledge_file_parts (
  file_id integer NOT NULL REFERENCES knowledge_files ON DELETE CASCADE,
  part    integer NOT NULL,
  content bytea NOT NULL,
  PRIMARY KEY (file_id, part)
);

-- An index's searchable documents that have the same labels. Keyword statistics are kept by
-- shelf, so that no score depends on a passage that the reader may not see.
CREATE TABLE knowledge_shelves (
  id            integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  index_id      integer NOT NULL REFERENCES knowledge_indexes ON DELETE CASCADE,
  collection_id uuid NOT NULL,
  labels        text[] NOT NULL,
  build_ids     int4multirange NOT NULL DEFAULT '{}', -- a policy tests a row against these quickly
  builds        integer NOT NULL DEFAULT 0,
  chunks        integer NOT NULL DEFAULT 0,
  length        bigint NOT NULL DEFAULT 0 -- of all its chunks, in terms
);
CREATE INDEX knowledge_shelves_by_index ON knowledge_shelves (index_id);

CREATE TABLE knowledge_term_counts (
  term     bigint NOT NULL, -- a hash of the index and the word's stem
  shelf_id integer NOT NULL,
  chunks   integer NOT NULL,
  PRIMARY KEY (term, shelf_id)
) WITH (fillfactor = 80);

-- One file in one index. Searches see its chunks from the moment that it is put on a shelf.
CREATE TABLE knowledge_builds (
  id          integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  index_id    integer NOT NULL REFERENCES knowledge_indexes ON DELETE CASCADE,
  document_id uuid NOT NULL,
  file_id     integer NOT NULL REFERENCES knowledge_files ON DELETE CASCADE,
  version     integer NOT NULL DEFAULT random() * 2e9, -- shown in place of the id, which counts hidden builds
  shelf_id    integer,
  status      text NOT NULL DEFAULT 'PROCESSING',
  error       text,
  progress    jsonb NOT NULL DEFAULT '{"stage": "QUEUED", "done": 0, "total": 0}',
  chunks      integer NOT NULL DEFAULT 0, -- stored so far, which fences off a repeated job
  UNIQUE (file_id, index_id)
);
CREATE INDEX knowledge_builds_by_document ON knowledge_builds (document_id);
CREATE INDEX knowledge_builds_by_index ON knowledge_builds (index_id, status);
CREATE INDEX knowledge_builds_by_shelf ON knowledge_builds (shelf_id, id);

CREATE TABLE knowledge_chunks (
  build_id integer NOT NULL REFERENCES knowledge_builds ON DELETE CASCADE,
  position integer NOT NULL,
  page     integer,
  tokens   integer NOT NULL,
  length   smallint NOT NULL,
  terms    bigint[] NOT NULL,
  counts   smallint[] NOT NULL, -- of each of the terms
  heading  text,
  text     text NOT NULL,
  PRIMARY KEY (build_id, position)
);

-- Apart from the chunks, so that an exact search reads no text.
CREATE TABLE knowledge_vectors (
  build_id   integer NOT NULL REFERENCES knowledge_builds ON DELETE CASCADE,
  position   integer NOT NULL,
  index_id   integer NOT NULL,
  dimensions integer NOT NULL,
  embedding  vector NOT NULL,
  PRIMARY KEY (build_id, position)
);
-- The server adds one like it for each other size that a model turns out to have.
CREATE INDEX knowledge_vectors_384 ON knowledge_vectors
  USING hnsw ((embedding::vector(384)) vector_cosine_ops) WITH (m = 32, ef_construction = 128)
  WHERE dimensions = 384;

-- Under row-level security Postgres cannot use a GIN index, and BM25 needs the counts.
CREATE TABLE knowledge_postings (
  term     bigint NOT NULL,
  build_id integer NOT NULL,
  position integer NOT NULL,
  count    smallint NOT NULL,
  length   smallint NOT NULL,
  PRIMARY KEY (term, build_id, position) INCLUDE (count, length)
);

CREATE FUNCTION add_postings() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO knowledge_postings (term, build_id, position, count, length)
  SELECT term, build_id, position, count, length
    FROM added, unnest(terms, counts) AS entry (term, count);
  RETURN NULL;
END
$$;
CREATE TRIGGER add_postings AFTER INSERT ON knowledge_chunks
  REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION add_postings();

-- By their key, which spares the largest table a second index.
CREATE FUNCTION remove_postings() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off AS $$
BEGIN
  DELETE FROM knowledge_postings
   WHERE term = ANY(OLD.terms) AND build_id = OLD.build_id AND position = OLD.position;
  RETURN NULL;
END
$$;
CREATE TRIGGER remove_postings AFTER DELETE ON knowledge_chunks
  FOR EACH ROW EXECUTE FUNCTION remove_postings();

CREATE TABLE knowledge_questions (
  id            uuid PRIMARY KEY,
  collection_id uuid NOT NULL REFERENCES knowledge_collections ON DELETE CASCADE,
  query         text NOT NULL,
  answers       jsonb NOT NULL,
  document_ids  uuid[] NOT NULL, -- those of the answers, each once
  created_at    timestamptz(3) NOT NULL
);
CREATE INDEX knowledge_questions_by_collection ON knowledge_questions (collection_id);

-- Each user's own, since what a question finds depends on who asks.
CREATE TABLE knowledge_evaluations (
  id            uuid PRIMARY KEY,
  position      bigint GENERATED ALWAYS AS IDENTITY,
  collection_id uuid NOT NULL REFERENCES knowledge_collections ON DELETE CASCADE,
  user_id       uuid NOT NULL,
  report        jsonb NOT NULL
);
CREATE INDEX knowledge_evaluations_latest ON knowledge_evaluations (collection_id, user_id, position);

-- The built-in assistant. The server fills its collection when that is first searched.
WITH collection AS (
  INSERT INTO knowledge_collections (id, name, description, labels, top_k, built_in, created_at)
  VALUES (gen_random_uuid(), 'Signalbox manual', 'The manual of this release.', '{}', 5, true, now())
  RETURNING id
), first_index AS (
  INSERT INTO knowledge_indexes (collection_id, state, embedding_model, chunk_size, chunk_overlap)
  SELECT id, 'ACTIVE', 'Xenova/all-MiniLM-L6-v2', 500, 50 FROM collection
), assistant AS (
  INSERT INTO agents (id, name, kind, description, instructions, tools, limits, created_at)
  VALUES ('signalbox_assistant', 'Signalbox assistant', 'HOSTED',
          'Answers questions about Signalbox from its manual.',
          'You answer questions about Signalbox from its manual. If the manual does not say, say so.',
          '{}', '{}', now())
  ON CONFLICT DO NOTHING RETURNING id
)
INSERT INTO knowledge_assignments (collection_id, agent_id, created_at)
SELECT collection.id, assistant.id, now() FROM collection, assistant;

-- Row-level security. A transaction sets signalbox.clearance to the reader's labels, or to '*'
-- for indexing. With neither, these tables look empty, to their owner too.
CREATE FUNCTION clearance_is_total() RETURNS boolean LANGUAGE sql STABLE
  RETURN current_setting('signalbox.clearance', true) = '*';
CREATE FUNCTION clearance() RETURNS text[] LANGUAGE sql STABLE
  RETURN nullif(nullif(current_setting('signalbox.clearance', true), ''), '*')::text[];

CREATE PROCEDURE pg_temp.protect(tables text[], readable text) LANGUAGE plpgsql AS $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY tables LOOP
    EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', name);
    EXECUTE format('CREATE POLICY indexing ON %I USING ((SELECT clearance_is_total()))', name);
    EXECUTE format('CREATE POLICY reading ON %I FOR SELECT USING (%s)', name, readable);
  END LOOP;
END
$$;

CALL pg_temp.protect('{knowledge_documents, knowledge_shelves}', $$
  labels <@ (SELECT clearance())
  AND collection_id IN (SELECT id FROM knowledge_collections WHERE labels <@ (SELECT clearance()))
$$);
CALL pg_temp.protect('{knowledge_files}', $$
  EXISTS (SELECT FROM knowledge_documents AS document WHERE document.id = document_id)
$$);
CALL pg_temp.protect('{knowledge_file_parts}', $$
  EXISTS (SELECT FROM knowledge_files AS file WHERE file.id = file_id)
$$);
CALL pg_temp.protect('{knowledge_term_counts}', $$
  shelf_id IN (SELECT id FROM knowledge_shelves)
$$);
CALL pg_temp.protect('{knowledge_builds}', $$
  CASE WHEN shelf_id IS NOT NULL THEN shelf_id IN (SELECT id FROM knowledge_shelves)
       ELSE EXISTS (SELECT FROM knowledge_documents AS document WHERE document.id = document_id) END
$$);
CALL pg_temp.protect('{knowledge_chunks, knowledge_vectors, knowledge_postings}', $$
  build_id <@ (SELECT range_agg(build_ids) FROM knowledge_shelves)
$$);
CALL pg_temp.protect('{knowledge_questions}', $$
  cardinality(document_ids) = (SELECT count(*) FROM knowledge_documents WHERE id = ANY(document_ids))
$$);
DROP PROCEDURE pg_temp.protect;

-- A session takes on the labels that its passages had when it retrieved them.
ALTER TABLE sessions ADD COLUMN labels text[] NOT NULL DEFAULT '{}';

CREATE TABLE session_sources (
  session_id    text NOT NULL REFERENCES sessions,
  number        integer NOT NULL, -- what an answer cites it by
  passage       text NOT NULL,    -- its document, version and position, so that it keeps its number
  document_id   uuid NOT NULL,
  collection_id uuid NOT NULL,
  PRIMARY KEY (session_id, number)
);

-- The latest labels of each document or collection that was relabelled. They outlive it.
CREATE TABLE source_labels (
  id     uuid PRIMARY KEY,
  labels text[] NOT NULL
);

-- All that a reader of the session needs: its own labels, and those that its sources have now.
CREATE FUNCTION session_labels(session text) RETURNS text[] LANGUAGE sql STABLE
  RETURN ARRAY(
    SELECT unnest(labels) FROM sessions WHERE id = session
     UNION
    SELECT unnest(labels) FROM session_sources JOIN source_labels ON id IN (document_id, collection_id)
     WHERE session_id = session
     ORDER BY 1
  );

ALTER TABLE notices ADD COLUMN session_id text; -- only for those who hold this session's labels

-- A built-in tool works for the agent that called it. No earlier action is for such a tool.
ALTER TABLE actions ADD COLUMN agent_id text NOT NULL DEFAULT '';
