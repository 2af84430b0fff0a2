CREATE TABLE imports (
  id                 uuid PRIMARY KEY,
  format             text NOT NULL,
  name               text NOT NULL,
  prefix             text NOT NULL,
  file_name          text NOT NULL,
  base_url           text,          -- an administrator's, in place of the file's
  declaration        json NOT NULL, -- what the file said, to tell its changes from an administrator's
  sealed_credentials text,
  manifest_id        uuid REFERENCES manifests,
  summary            json NOT NULL, -- what a list shows, which need not read the declaration
  imported_at        timestamptz(3) NOT NULL,
  imported_by        text NOT NULL,
  UNIQUE (format, name, prefix)
);
