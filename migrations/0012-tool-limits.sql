CREATE TABLE tool_answers (
  tool_id     uuid NOT NULL,
  fingerprint text NOT NULL, -- keyed hash of the tool's settings and the arguments that matter
  sealed      text NOT NULL,
  stored_at   timestamptz(3) NOT NULL,
  expires_at  timestamptz(3) NOT NULL,
  PRIMARY KEY (tool_id, fingerprint)
);

-- The last few minutes' calls. They are only inserted, so that no two calls wait for one row.
CREATE TABLE tool_uses (
  tool_id    uuid NOT NULL,
  at         timestamptz(3) NOT NULL,
  calls      integer NOT NULL, -- 0 for the outcome of a call that was counted when it was granted
  errors     integer NOT NULL,
  refused    integer NOT NULL,
  cached     integer NOT NULL,
  latency_ms double precision
);

-- Those, added up by day and by band of latency.
CREATE TABLE tool_use_sums (
  tool_id  uuid NOT NULL,
  day      date NOT NULL,
  band     smallint NOT NULL, -- -1 for those without a latency
  calls    bigint NOT NULL,
  errors   bigint NOT NULL,
  refused  bigint NOT NULL,
  cached   bigint NOT NULL,
  timed    bigint NOT NULL,
  total_ms double precision NOT NULL,
  last_at  timestamptz(3),
  PRIMARY KEY (tool_id, day, band)
);

INSERT INTO tool_uses
SELECT tool_id, at, ran::integer, (ran AND outcome <> 'SUCCESS')::integer, (NOT ran)::integer, 0, latency_ms
  FROM (SELECT at, data->>'actionId' AS action_id, data->>'status' AS outcome,
               (data->>'latencyMs')::double precision AS latency_ms,
               data->>'status' IN ('SUCCESS', 'UNKNOWN') OR data->>'latencyMs' IS NOT NULL AS ran
          FROM ledger_events
         WHERE type = 'tool.finished' AND at > now() - interval '30 days') AS finished
  JOIN actions ON actions.id::text = action_id
 WHERE tool_id IS NOT NULL;
