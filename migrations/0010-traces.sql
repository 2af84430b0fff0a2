-- Working memory for placing late spans. What the spans said is in the ledger.
CREATE TABLE traces (
  id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  agent_id        text NOT NULL REFERENCES agents ON DELETE CASCADE,
  trace_id        text NOT NULL, -- chosen by the sender, so two agents may have the same
  conversation_id text,
  session_id      text, -- null until a span about AI has arrived
  ending          jsonb, -- the root span's status and error
  heard_at        timestamptz(3) NOT NULL,
  UNIQUE (agent_id, trace_id)
);
CREATE INDEX traces_by_last_heard ON traces (heard_at);

-- A span counts as a model call while claim > claim_below.
CREATE TABLE trace_spans (
  trace       uuid NOT NULL REFERENCES traces ON DELETE CASCADE,
  span_id     text NOT NULL,
  parent_id   text,
  has_arrived boolean NOT NULL, -- false while only its children have named it
  is_recorded boolean NOT NULL, -- it has an event in the ledger
  claim       integer NOT NULL, -- 2 with usage, 1 for a model's span without, else 0
  claim_below integer NOT NULL, -- the highest among its descendants
  PRIMARY KEY (trace, span_id)
);
