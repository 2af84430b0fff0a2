// An MCP server over stdio with the faults of real ones: it logs to its output, ends when it is
// probed for the newer protocol, has a child, and outlives its input.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

const child = spawn('sleep', ['600'], { stdio: 'ignore' });
const text = (value) => ({ content: [{ type: 'text', text: value }] });
const TOOLS = {
  pids: () => text(JSON.stringify([process.pid, child.pid])),
  mirror: (line) => ({
    ...text(line),
    structuredContent: { id: JSON.rawJSON('9007199254740993') },
  }),
  flood: () => text('x'.repeat(9 * 1024 * 1024)),
  crash: () => process.exit(3),
};

console.log('Starting up');
for await (const line of createInterface({ input: process.stdin })) {
  const { id, method, params } = JSON.parse(line);
  const answer = (result) => console.log(JSON.stringify({ result, jsonrpc: '2.0', id }));

  if (method === 'server/discover') process.exit(1);
  if (method === 'initialize') {
    const serverInfo = { name: 'awkward', version: '1' };
    answer({ protocolVersion: '2025-06-18', capabilities: { tools: {} }, serverInfo });
  }
  if (method === 'tools/list') {
    const names = Object.keys(TOOLS);
    const page = params?.cursor ? names.slice(2) : names.slice(0, 2);
    const tools = page.map((name) => ({ name, inputSchema: { type: 'object' } }));
    answer({ tools, nextCursor: params?.cursor ? undefined : 'rest' });
  }
  if (method === 'tools/call') answer(TOOLS[params.name](line));
}
