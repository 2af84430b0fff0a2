-- The keys of every earlier SIGNALBOX_SECRET, encrypted under the present one. One row at most.
CREATE TABLE inherited_keys (
  single     boolean PRIMARY KEY DEFAULT true CHECK (single),
  sealed     text NOT NULL,
  rotated_at timestamptz(3) NOT NULL
);

-- The public keys before this one. They are trusted only if this one has signed the list.
ALTER TABLE ledger_keys
  ADD COLUMN retired json NOT NULL DEFAULT '[]',
  ADD COLUMN retired_signature text NOT NULL DEFAULT '';
