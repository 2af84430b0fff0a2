CREATE TABLE sso_settings (
  id                 text PRIMARY KEY CHECK (id = 'sso'), -- there is one row
  enabled            boolean NOT NULL DEFAULT false,
  name               text NOT NULL DEFAULT 'single sign-on',
  issuer             text,
  client_id          text,
  sealed_credentials text,
  scopes             text[] NOT NULL DEFAULT '{openid,email,profile}',
  email_domains      text[] NOT NULL DEFAULT '{}',
  groups_claim       text NOT NULL DEFAULT 'groups',
  default_role       text REFERENCES roles (name) ON UPDATE CASCADE,
  passwords_off      boolean NOT NULL DEFAULT false
);
INSERT INTO sso_settings (id) VALUES ('sso');

CREATE TABLE sso_mappings (
  position integer PRIMARY KEY,
  value    text NOT NULL,
  group_id uuid REFERENCES groups,
  role     text REFERENCES roles (name) ON UPDATE CASCADE
);

ALTER TABLE users
  ADD sso_issuer  text,
  ADD sso_subject text,
  ADD CONSTRAINT users_sso_identity_unique UNIQUE (sso_issuer, sso_subject);

ALTER TABLE browser_sessions ADD method text NOT NULL DEFAULT 'PASSWORD';
