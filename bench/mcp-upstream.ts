import { startFixtureServer } from '../apps/api/test/support/mcp-fixture.ts';

// The MCP server behind the proxy, in a process of its own as a real one would be.
const upstream = await startFixtureServer();
process.once('disconnect', () => void upstream[Symbol.asyncDispose]());
process.send?.(upstream.url);
