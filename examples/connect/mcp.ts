// npm install @modelcontextprotocol/client
// node mcp.ts TOOL '{"some": "arguments"}'
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';

const { SIGNALBOX_URL, SIGNALBOX_AGENT_KEY } = process.env;
const [name, given = '{}'] = process.argv.slice(2);

const client = new Client({ name: 'my-agent', version: '1.0.0' });
await client.connect(
  new StreamableHTTPClientTransport(new URL('/mcp', SIGNALBOX_URL), {
    requestInit: { headers: { Authorization: `Bearer ${SIGNALBOX_AGENT_KEY}` } },
  }),
);

const { tools } = await client.listTools();
console.log(`Tools: ${tools.map((tool) => tool.name).join(', ')}`);

if (name) {
  const call = { name, arguments: JSON.parse(given) as Record<string, unknown> };
  let result = await client.callTool(call);
  // The repeated call waits for the same approval, and the tool runs once.
  while (result._meta?.['signalbox/pending']) result = await client.callTool(call);
  console.log(JSON.stringify(result.content));
}
await client.close();
