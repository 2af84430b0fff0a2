import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import {
  createMcpHandler,
  McpServer,
  WebStandardStreamableHTTPServerTransport,
} from '@modelcontextprotocol/server';
import { startLoopback, type Handler, type Received } from './loopback.ts';

export interface UpstreamTool {
  description?: string;
  inputSchema?: object;
  annotations?: object;
  run?: (input: any, signal: AbortSignal) => unknown;
}

/** `sessions` knows only the older protocol, and keeps a session for each client. */
export type Generation = 'stateless' | 'sessions';

/** An MCP server made with the official SDK. A test may change its `tools` while it runs. */
export async function startUpstream(
  tools: Record<string, UpstreamTool>,
  { generation, listChanged = false }: { generation?: Generation; listChanged?: boolean } = {},
) {
  const build = () => {
    const { server } = new McpServer({ name: 'upstream', version: '1.0.0' });
    server.registerCapabilities({ tools: { listChanged } });
    server.setRequestHandler('tools/list', (): any => ({
      tools: Object.entries(tools).map(([name, { run: _run, ...tool }]) => ({
        name,
        inputSchema: { type: 'object' },
        ...tool,
      })),
    }));
    server.setRequestHandler('tools/call', ({ params }, { mcpReq }): any => {
      const { run = () => ({ content: [{ type: 'text', text: 'Done' }] }) } = tools[params.name]!;
      return run(params.arguments, mcpReq.signal);
    });
    return server;
  };

  const stateless = createMcpHandler(build);
  const sessions = new Map<
    string,
    [McpServer['server'], WebStandardStreamableHTTPServerTransport]
  >();
  const withSessions = async (request: Request): Promise<Response> => {
    const id = request.headers.get('mcp-session-id');
    if (id)
      return sessions.get(id)?.[1].handleRequest(request) ?? new Response('', { status: 404 });

    const server = build();
    const transport = new WebStandardStreamableHTTPServerTransport({
      sessionIdGenerator: randomUUID,
      onsessioninitialized: (opened) => void sessions.set(opened, [server, transport]),
    });
    await server.connect(transport);
    return transport.handleRequest(request);
  };

  const requests: Received[] = [];
  const loopback = await startLoopback((request, response) => {
    requests.push(request);
    if (upstream.intercept?.(request, response)) return undefined;
    return serve(generation === 'sessions' ? withSessions : stateless.fetch, request, response);
  });

  const upstream = {
    ...loopback,
    tools,
    requests,
    /** Answers in the server's place, if it returns something true. */
    intercept: undefined as Handler | undefined,
    calls: () => requests.filter((request) => isCall(request)),
    forgetSessions: () => sessions.clear(),
    async announce() {
      stateless.notify.toolsChanged();
      for (const [server] of sessions.values()) await server.sendToolListChanged();
    },
  };
  return upstream;
}

export function isCall({ body }: Received): boolean {
  return body.includes('"method":"tools/call"');
}

async function serve(
  answer: (request: Request) => Promise<Response>,
  { method, url, headers, body }: Received,
  response: ServerResponse,
): Promise<void> {
  const left = new AbortController();
  response.once('close', () => left.abort());
  const answered = await answer(
    new Request(`http://localhost${url}`, {
      method,
      headers: headers as Record<string, string>,
      signal: left.signal,
      ...(method === 'POST' && { body }),
    }),
  );

  response.writeHead(answered.status, Object.fromEntries(answered.headers)).flushHeaders();
  const sink = new WritableStream({ write: (chunk) => void response.write(chunk) });
  await answered.body?.pipeTo(sink, { signal: left.signal });
  response.end();
}
