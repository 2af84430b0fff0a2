/* oxlint-disable typescript/no-deprecated -- Only `Server` hands over arguments untouched. */
import {
  createMcpHandler,
  Server,
  type CallToolResult,
  type Tool,
} from '@modelcontextprotocol/server';
import { parseJson } from '../../../../packages/contracts/src/index.ts';
import type { Client } from './client.ts';
import { startLoopback, type Loopback } from './loopback.ts';

const text = (words: string) => ({ type: 'text', text: words }) as const;
const IMAGE = { type: 'image', mimeType: 'image/png', data: btoa('not a real picture') } as const;
const SOUND = { type: 'audio', mimeType: 'audio/wav', data: btoa('not a real sound') } as const;
const NOTE = {
  type: 'resource',
  resource: { uri: 'test://note', mimeType: 'text/plain', text: 'A note' },
} as const;

/** The conformance suite calls these by name. */
const FIXED_RESULTS: Record<string, CallToolResult> = {
  test_simple_text: { content: [text('Plain words')] },
  test_image_content: { content: [IMAGE] },
  test_audio_content: { content: [SOUND] },
  test_embedded_resource: { content: [NOTE] },
  test_multiple_content_types: { content: [text('All three'), IMAGE, NOTE] },
  test_error_handling: { content: [text('It went wrong')], isError: true },
};

const SCHEMAS: Record<string, Tool['inputSchema']> = {
  json_schema_2020_12_tool: {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    $defs: { address: { type: 'string' } },
    properties: { shipTo: { $ref: '#/$defs/address' } },
    additionalProperties: false,
  },
};

const TOOLS: Tool[] = [...Object.keys({ ...FIXED_RESULTS, ...SCHEMAS }), 'mirror'].map((name) => ({
  name,
  description: 'A tool for a test',
  inputSchema: SCHEMAS[name] ?? { type: 'object' },
  annotations: { readOnlyHint: true },
}));

function fixture(): Server {
  const server = new Server({ name: 'fixture', version: '1.0.0' }, { capabilities: { tools: {} } });
  server.setRequestHandler('tools/list', () => ({ tools: TOOLS }));
  server.setRequestHandler(
    'tools/call',
    ({ params }) =>
      FIXED_RESULTS[params.name] ?? {
        content: [text(JSON.stringify(params.arguments))],
        structuredContent: params.arguments,
      },
  );
  return server;
}

/** An MCP server to put behind the proxy. Its `mirror` gives back its arguments, numbers exact. */
export function startFixtureServer(): Promise<Loopback> {
  const handler = createMcpHandler(fixture);
  return startLoopback(async ({ method, headers, body }, response) => {
    const request = new Request('http://localhost/', {
      method,
      headers: headers as Record<string, string>,
    });
    const answer = await handler.fetch(request, { parsedBody: body ? parseJson(body) : undefined });
    const answered = await answer.text();
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(answered);
  });
}

/** Its tools keep their own names. */
export async function registerFixture(admin: Client, url: string): Promise<void> {
  await admin.make('/mcp-servers', { name: 'fixture', url, prefix: '' });
}
