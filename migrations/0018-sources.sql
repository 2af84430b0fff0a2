-- A site, repository, download or folder that a collection follows.
CREATE TABLE knowledge_sources (
  id                    uuid PRIMARY KEY,
  collection_id         uuid NOT NULL REFERENCES knowledge_collections ON DELETE CASCADE,
  name                  text NOT NULL,
  description           text NOT NULL,
  origin                jsonb NOT NULL,
  labels                text[] NOT NULL,
  index                 boolean NOT NULL,
  pull_policy           text NOT NULL,
  sync_interval_minutes integer NOT NULL,
  header_names          text[] NOT NULL,
  sealed_credentials    text,
  sync_id               uuid,                           -- the one sync that is queued or under way
  sync_claim            uuid,                           -- the delivery of its job that may write
  sync_again            boolean NOT NULL DEFAULT false, -- asked for after that one had begun
  last_sync             jsonb,
  failures              integer NOT NULL DEFAULT 0,     -- in a row
  synced_at             timestamptz(3),
  next_sync_at          timestamptz(3),
  created_at            timestamptz(3) NOT NULL,
  CONSTRAINT knowledge_sources_name_unique UNIQUE (collection_id, name)
);
CREATE INDEX knowledge_sources_due ON knowledge_sources (next_sync_at) WHERE next_sync_at IS NOT NULL;

ALTER TABLE knowledge_documents ADD COLUMN source_id uuid REFERENCES knowledge_sources ON DELETE CASCADE;
CREATE INDEX knowledge_documents_by_source ON knowledge_documents (source_id) WHERE source_id IS NOT NULL;

-- What the last sync found.
CREATE TABLE knowledge_source_files (
  source_id   uuid NOT NULL REFERENCES knowledge_sources ON DELETE CASCADE,
  path        text NOT NULL,
  sha256      text NOT NULL,
  bytes       integer NOT NULL,
  text        text, -- as it is written; null for a PDF or a Word document
  document_id uuid, -- null if the source is not indexed
  PRIMARY KEY (source_id, path)
);

ALTER TABLE knowledge_source_files ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY indexing ON knowledge_source_files USING ((SELECT clearance_is_total()));
CREATE POLICY reading ON knowledge_source_files FOR SELECT USING (
  source_id IN (SELECT source.id FROM knowledge_sources AS source
                  JOIN knowledge_collections AS collection ON collection.id = collection_id
                 WHERE source.labels || collection.labels <@ (SELECT clearance()))
);
