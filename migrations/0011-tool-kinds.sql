ALTER TABLE tools
  ALTER COLUMN http DROP NOT NULL,
  ADD COLUMN source jsonb,     -- the imported file or MCP server that it came from
  ADD COLUMN unavailable text, -- why it cannot be called for now
  ADD COLUMN limits jsonb NOT NULL DEFAULT '{}';
CREATE INDEX tools_by_source ON tools ((source->>'id'));
