ALTER TABLE tools ADD COLUMN template json; -- not jsonb: options keep their order

-- What the template tools of one import share.
CREATE TABLE projects (
  id                 uuid PRIMARY KEY, -- the import's
  name               text NOT NULL,
  description        text NOT NULL,
  root               text,             -- a folder or a git repository
  library            text NOT NULL,    -- of the guidelines that are its conventions
  collection_id      uuid REFERENCES knowledge_collections ON DELETE SET NULL,
  sources            json NOT NULL,    -- what the file said of each, and the source made from it
  sealed_credentials text
);
