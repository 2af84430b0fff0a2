ALTER TABLE approvals
  ADD COLUMN proposed_arguments json, -- the agent's own, once a reviewer has edited them
  ADD COLUMN revision integer NOT NULL DEFAULT 0,
  ADD COLUMN votes jsonb NOT NULL DEFAULT '[]',
  ADD COLUMN expires_at timestamptz(3),
  ADD COLUMN reminded boolean NOT NULL DEFAULT false, -- of the present deadline
  ADD COLUMN escalated_at timestamptz(3);
CREATE INDEX approvals_by_request_time ON approvals (requested_at);

ALTER TABLE users
  ADD COLUMN slack_id text CONSTRAINT users_slack_id_unique UNIQUE,
  ADD COLUMN notices_read_through bigint NOT NULL DEFAULT 0;

CREATE TABLE channels (
  id                 uuid PRIMARY KEY,
  name               text NOT NULL,
  kind               text NOT NULL,
  group_id           uuid CONSTRAINT channels_group REFERENCES groups,
  events             text[] NOT NULL,
  disabled           boolean NOT NULL,
  settings           jsonb NOT NULL,
  sealed_credentials text,
  created_at         timestamptz(3) NOT NULL
);

-- One row for each thing that people are told of. It is also the in-app list.
CREATE TABLE notices (
  id        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  event     text NOT NULL,
  group_ids uuid[] NOT NULL,
  for_all   boolean NOT NULL, -- for every reviewer, whatever their groups
  content   json NOT NULL,
  at        timestamptz(3) NOT NULL
);
CREATE INDEX notices_age ON notices (at);

CREATE TABLE deliveries (
  id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  notice_id       bigint NOT NULL REFERENCES notices ON DELETE CASCADE,
  channel_id      uuid NOT NULL REFERENCES channels ON DELETE CASCADE,
  subject_id      text NOT NULL,
  status          text NOT NULL DEFAULT 'PENDING',
  attempts        integer NOT NULL DEFAULT 0,
  error           text,
  receipt         jsonb, -- what the other side calls the message, to update it later
  next_attempt_at timestamptz(3),
  delivered_at    timestamptz(3)
);
CREATE INDEX deliveries_by_notice ON deliveries (notice_id, id);
CREATE INDEX deliveries_by_subject ON deliveries (subject_id, channel_id, notice_id);
CREATE INDEX deliveries_by_channel ON deliveries (channel_id, notice_id);
