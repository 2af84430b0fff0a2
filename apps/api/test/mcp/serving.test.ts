/* oxlint-disable typescript/no-deprecated -- The deprecated transport is one of those served. */
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Client as ClientV1 } from '@modelcontextprotocol/sdk/client/index.js';
import { SSEClientTransport } from '@modelcontextprotocol/sdk/client/sse.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Silences } from '../../src/gateway/index.ts';
import { ToolCalls } from '../../src/mcp/serving/calls/tool-calls.ts';
import { Config, MINUTE } from '../../src/platform/index.ts';
import type { Client } from '../support/client.ts';
import { unique } from '../support/given.ts';
import { ADMIN_KEY } from '../support/install.ts';
import { Library } from '../support/knowledge.ts';
import { sendJson } from '../support/loopback.ts';
import { connectV2, IDENTITY } from '../support/mcp-clients.ts';
import { registerFixture, startFixtureServer } from '../support/mcp-fixture.ts';
import { activate, manifestOf, OutsideAgent } from '../support/outside.ts';
import { givenRule } from '../support/rules.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';

const entryOf = (name: string) =>
  fileURLToPath(import.meta.resolve(`@modelcontextprotocol/${name}/dist/index.js`));
const EVERYTHING = { command: process.execPath, args: [entryOf('server-everything')] };
const AS_ADMIN = '?conformance';

const { admin, anonymous, given, clock, server } = await signalboxForFile(
  { SIGNALBOX_MCP_WAIT: '0', SIGNALBOX_MCP_COMMANDS: JSON.stringify([EVERYTHING]) },
  {
    // The conformance suite has no way to send a key.
    beforeRoutes(fastify) {
      fastify.addHook('onRequest', ({ url, headers }, _reply, done) => {
        if (url.endsWith(AS_ADMIN)) headers.authorization = `Bearer ${ADMIN_KEY}`;
        done();
      });
    },
  },
);
const MCP_URL = `${server.url}/mcp`;

type HeaderMap = Record<string, string>;

async function connectV1(transport: Parameters<ClientV1['connect']>[0]) {
  const client = new ClientV1(IDENTITY);
  await client.connect(transport);
  return client;
}

const CLIENTS = {
  'version 2': (headers: HeaderMap) => connectV2(MCP_URL, headers),
  'version 2 in the older protocol': (headers: HeaderMap) => connectV2(MCP_URL, headers, 'legacy'),
  'version 1': (headers: HeaderMap) =>
    connectV1(new StreamableHTTPClientTransport(new URL(MCP_URL), { requestInit: { headers } })),
  'version 1 over SSE': (headers: HeaderMap) =>
    connectV1(new SSEClientTransport(new URL(`${MCP_URL}/sse`), { requestInit: { headers } })),
};
type Kind = keyof typeof CLIENTS;
const KINDS = Object.keys(CLIENTS) as Kind[];

/** The official client with the key of `api`, for as long as the test lasts. */
async function connect(api: Client, kind: Kind = 'version 2', sessionId?: string) {
  const named = sessionId && { 'Signalbox-Session-Id': sessionId };
  const client: any = await CLIENTS[kind]({ ...api.headers, ...named });
  onTestFinished(() => client.close());
  return {
    client,
    names: async (): Promise<string[]> =>
      (await client.listTools()).tools.map((tool: any) => tool.name),
    call: (name: string, input: object = {}, options: object = {}): Promise<any> =>
      kind.startsWith('version 1')
        ? client.callTool({ name, arguments: input }, undefined, options)
        : client.callTool({ name, arguments: input }, options),
  };
}

/** One message of the older protocol, as text, so that no client rounds its numbers. */
function post(headers: HeaderMap, body: string, path = '') {
  const accept = 'application/json, text/event-stream';
  return fetch(MCP_URL + path, {
    method: 'POST',
    headers: { accept, 'content-type': 'application/json', ...headers },
    body,
  });
}

const PING = '{"jsonrpc":"2.0","id":1,"method":"ping"}';
const callOf = (name: string) =>
  JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name } });
const outside = (fields?: object) => OutsideAgent.create(admin, fields);
const textOf = (result: any): string => result.content.map((block: any) => block.text).join('\n');
const pendingOf = ({ _meta: meta }: any) => meta['signalbox/pending'];
const approve = (id: string, body?: object) => admin.make(`/approvals/${id}/approve`, body);
const requestsOf = (agent: OutsideAgent) => admin.readAll(`/approvals?agentId=${agent.id}`);
const sessionsOf = (filter: string) => admin.readAll(`/sessions?${filter}`);

/** Other tests are told at once that a call is pending. */
function waitForApprovals(): void {
  const config = server.app.get(Config);
  Object.assign(config, { mcpWaitSeconds: 600 });
  onTestFinished(() => void Object.assign(config, { mcpWaitSeconds: 0 }));
}

/** Options for a call, and a promise that settles once the server says that it waits. */
function whenWaiting() {
  const { promise, resolve } = Promise.withResolvers<{ message: string }>();
  return { waiting: promise, onprogress: resolve };
}

async function gated(kind?: Kind) {
  const tool = await given.tool({ requireApproval: true });
  const agent = await outside({ tools: [tool.name] });
  const { call } = await connect(agent.api, kind);
  return { tool, agent, refund: (options?: object) => call(tool.name, { amount: 900 }, options) };
}

describe.each(KINDS)('the official client, %s', (kind) => {
  it('is told that a call is pending, and runs it once by repeating it', async () => {
    const { tool, agent, refund } = await gated(kind);

    const first = await refund();
    const { approvalId } = pendingOf(first);
    expect(first.isError).toBe(true);
    expect(textOf(first)).toContain(`approval ${approvalId} is pending`);
    expect(pendingOf(await refund()).approvalId).toBe(approvalId);
    expect(await requestsOf(agent)).toHaveLength(1);

    await approve(approvalId);
    expect(await refund()).toMatchObject({
      content: [{ type: 'text', text: '{"ok":true}' }],
      structuredContent: { ok: true },
    });
    expect(pendingOf(await refund()).approvalId).not.toBe(approvalId);
    expect(tool.requests.map(({ body }) => body)).toEqual(['{"amount":900}']);
  });

  it('runs nothing once it has given up, and gets the approval when it comes back', async () => {
    waitForApprovals();
    const { tool, agent, refund } = await gated(kind);
    const watch = vi.spyOn(server.app.get(ToolCalls), 'make');
    onTestFinished(() => watch.mockRestore());
    const patience = new AbortController();
    const { waiting, onprogress } = whenWaiting();

    const abandoned = refund({ onprogress, signal: patience.signal });
    const { message } = await waiting;
    patience.abort();
    await expect(abandoned).rejects.toThrow(/abort/i);
    await expect(watch.mock.results[0]!.value).rejects.toMatchObject({ status: 503 });
    const [request] = await requestsOf(agent);
    await approve(request.id);

    expect(message).toContain(request.id);
    expect(await eventsOf(admin, request.sessionId, 'tool.started')).toEqual([]);
    expect(textOf(await refund())).toBe('{"ok":true}');
    expect(tool.requests).toHaveLength(1);
  });
});

describe('server-everything behind the proxy', () => {
  let names: string[];
  let direct: ClientV1;

  const toolsOf = async (client: ClientV1) =>
    (await client.listTools()).tools.toSorted((a, b) => a.name.localeCompare(b.name));

  beforeAll(async () => {
    const { tools } = await admin.make('/mcp-servers', {
      name: 'Everything',
      prefix: 'all',
      ...EVERYTHING,
    });
    names = tools.map((tool: any) => tool.name);
    const sum = tools.find((tool: any) => tool.remoteName === 'get-sum');
    await admin.patch(`/tools/${sum.toolId}`, { requireApproval: true });
    direct = await connectV1(new StdioClientTransport({ ...EVERYTHING, stderr: 'ignore' }));
    return () => direct.close();
  });

  it.each(KINDS)(
    'gives %s its tools and their results, and a gated call after approval',
    async (kind) => {
      waitForApprovals();
      const agent = await outside({ tools: names });
      const { client, call } = await connect(agent.api, kind);

      expect(await toolsOf(client)).toMatchObject(
        (await toolsOf(direct)).map(({ name, description, inputSchema }) => ({
          name: `all_${name}`,
          description,
          inputSchema,
        })),
      );
      for (const [name, input] of Object.entries({
        echo: { message: 'Hello' },
        'get-tiny-image': {},
        'get-annotated-message': { messageType: 'error', includeImage: true },
        'get-resource-links': { count: 2 },
        'get-structured-content': { location: 'Chicago' },
      })) {
        const { content, structuredContent } = await call(`all_${name}`, input);
        expect({ content, structuredContent }).toEqual(
          await direct.callTool({ name, arguments: input }),
        );
      }

      const { waiting, onprogress } = whenWaiting();
      const sum = call('all_get-sum', { a: 2, b: 3 }, { onprogress });
      await waiting;
      const [request] = await requestsOf(agent);
      await approve(request.id);

      expect(textOf(await sum)).toContain('is 5');
      const started = await eventsOf(admin, request.sessionId, 'tool.started');
      expect(started.filter(({ tool }) => tool === 'all_get-sum')).toHaveLength(1);
    },
  );
});

describe('the conformance suite', () => {
  it('passes through the proxy, but for the listed exceptions', async () => {
    await using fixture = await startFixtureServer();
    await registerFixture(admin, fixture.url);
    const exceptions = join(import.meta.dirname, 'conformance-exceptions.yaml');
    const options = [
      '--url',
      MCP_URL + AS_ADMIN,
      '--suite',
      'all',
      '--expected-failures',
      exceptions,
    ];

    const { stdout, code } = await promisify(execFile)(process.execPath, [
      entryOf('conformance'),
      'server',
      ...options,
    ]).catch((error) => error);

    expect(code, stdout).toBeUndefined();
    expect(stdout).toContain('✓ tools-call-mixed-content');
  });
});

describe('a call that needs approval', () => {
  it('runs once for two requests that wait together, and says so', async () => {
    waitForApprovals();
    const { tool, agent, refund } = await gated();
    const waits = [whenWaiting(), whenWaiting()];

    const calls = waits.map(({ onprogress }) => refund({ onprogress }));
    await Promise.all(waits.map(({ waiting }) => waiting));
    const requests = await requestsOf(agent);
    await approve(requests[0].id);

    expect(requests).toHaveLength(1);
    expect((await Promise.all(calls)).map(textOf).toSorted()).toEqual([
      '{"ok":true}',
      expect.stringMatching(/^\{"ok":true\}\nAn identical call/),
    ]);
    expect(tool.requests).toHaveLength(1);
  });

  it('is told of a rejection once, and of an edit', async () => {
    const tool = await given.tool({ gate: { allowModify: true } });
    const { call } = await connect((await outside()).api);
    const refund = () => call(tool.name, { amount: 900 });

    await admin.make(`/approvals/${pendingOf(await refund()).approvalId}/reject`, {
      reason: 'Too much',
    });
    const rejected = await refund();
    await approve(pendingOf(await refund()).approvalId, { arguments: { amount: 90 } });

    expect(rejected.isError).toBe(true);
    expect(textOf(rejected)).toMatch(/^A reviewer rejected this call.*Too much$/);
    expect(textOf(await refund())).toContain('It ran with: {"amount":90}');
    expect(tool.requests.map(({ body }) => body)).toEqual(['{"amount":90}']);
  });

  it('does not run for a person who lost the right while it waited', async () => {
    waitForApprovals();
    const tool = await given.tool({ requireApproval: true });
    const person = await given.user('operator');
    const { waiting, onprogress } = whenWaiting();

    const call = (await connect(person.api)).call(tool.name, {}, { onprogress });
    await waiting;
    await admin.patch(`/users/${person.id}`, { role: 'member' });
    await approve((await admin.readAll(`/approvals?tool=${tool.name}`))[0].id);

    expect(textOf(await call)).toBe('This needs the permission tools:run.');
    expect(tool.requests).toEqual([]);
  });

  it('cannot be approved by the person who asks, if the gate says so', async () => {
    const tool = await given.tool({ gate: { excludeRequester: true } });
    const person = await given.user('admin');

    const { approvalId, sessionId } = pendingOf(await (await connect(person.api)).call(tool.name));

    expect((await person.api.post(`/approvals/${approvalId}/approve`)).status).toBe(403);
    expect(await admin.read(`/sessions/${sessionId}`)).toMatchObject({
      origin: 'MCP',
      agentId: 'direct:mcp',
      userId: person.id,
      status: 'PENDING_APPROVAL',
    });
  });

  it('keeps a 19-digit number exact for the reviewer, the tool and the client', async () => {
    const exact = '{"id":9007199254740993123}';
    const tool = await given.tool({
      requireApproval: true,
      handle: ({ body }, response) => sendJson(response, body),
    });
    const agent = await outside();
    const send = async (input: string) => {
      const params = `{"name":"${tool.name}","arguments":${input}}`;
      const body = `{"jsonrpc":"2.0","id":1,"method":"tools/call","params":${params}}`;
      return (await post(agent.api.headers, body)).text();
    };

    await send(exact);
    const [request] = await requestsOf(agent);
    await approve(request.id);

    expect(JSON.stringify(request.arguments)).toBe(exact);
    expect(await send(exact.replace('123', '124'))).toContain('is pending');
    expect(await send(exact)).toContain(`"structuredContent":${exact}`);
    expect(tool.requests.map(({ body }) => body)).toEqual([exact]);
  });
});

describe('what a key is offered', () => {
  it("is an agent's own tools, narrowed by its manifest", async () => {
    const [kept, dropped, other] = [await given.tool(), await given.tool(), await given.tool()];
    const agent = await outside({ tools: [kept.name, dropped.name] });
    const { names, call } = await connect(agent.api);

    expect(await names()).toEqual([kept.name, dropped.name]);
    await activate(admin, manifestOf(agent.id, [kept.name]));

    expect(await names()).toEqual([kept.name]);
    expect(textOf(await call(dropped.name))).toContain('not among the capabilities');
    await expect(call(other.name)).rejects.toMatchObject({ code: -32602 });
    await expect(call('no\tsuch tool ')).rejects.toMatchObject({ code: -32602 });
    expect([...dropped.requests, ...other.requests]).toEqual([]);
  });

  it("follows a person's permissions, as they are at each request", async () => {
    const tool = await given.tool();
    const agent = await given.agent([{ text: 'Hello.' }]);
    const person = await given.user('operator');
    const { names, call } = await connect(person.api, 'version 1 over SSE');
    const all = [tool.name, 'search_knowledge_base', `agent_${agent.id}`];
    const offered = async () => (await names()).filter((name) => all.includes(name));

    expect(await offered()).toEqual([tool.name, `agent_${agent.id}`]);
    expect(textOf(await call('search_knowledge_base', { query: 'a' }))).toContain('knowledge:read');
    await admin.patch(`/users/${person.id}`, { role: 'viewer' });

    expect(await offered()).toEqual(['search_knowledge_base']);
    expect(textOf(await call(tool.name))).toContain('tools:run');
    expect(textOf(await call(`agent_${agent.id}`, { message: 'Hi' }))).toContain('agents:run');
    await admin.delete(`/api-keys/${person.keyId}`);
    await expect(names()).rejects.toThrow(/revoked/);
  });

  it("searches with a person's labels or an agent's collections, and labels the session", async () => {
    const cleared = await given.user('admin', { labels: ['payroll'] });
    const library = await Library.create(cleared.api);
    await library.add({ 'pay.txt': 'The zebra bonus is secret.' }, { labels: 'payroll' });
    await library.add({ 'open.txt': 'The zebra crossing is outside.' });
    const agent = await outside();
    const search = async (api: Client) =>
      textOf(await (await connect(api)).call('search_knowledge_base', { query: 'zebra' }));

    await expect(search(agent.api)).rejects.toMatchObject({ code: -32602 });
    await library.assign(agent.id);

    for (const api of [agent.api, (await given.user('member')).api]) {
      const found = await search(api);
      expect(found).toContain('crossing');
      expect(found).not.toContain('bonus');
    }
    expect(await search(cleared.api)).toContain('bonus');
    expect(await sessionsOf(`userId=${cleared.id}`)).toMatchObject([
      { labels: ['payroll'], withheld: true },
    ]);
  });
});

describe('a hosted agent', () => {
  it('answers, and continues a conversation for its own user only', async () => {
    waitForApprovals();
    const agent = await given.agent([{ text: 'First.' }, { text: 'Second.' }]);
    const ask = async (api: Client, input: object) =>
      (await connect(api)).call(`agent_${agent.id}`, { message: 'Hi', ...input });
    const [owner, stranger] = [await given.user('member'), await given.user('operator')];

    const { content, structuredContent: run } = await ask(owner.api, {});
    const { sessionId } = run;

    expect(content[0].text).toBe('First.');
    expect(textOf(await ask(stranger.api, { sessionId }))).toContain('Only the user who opened');
    expect((await ask(owner.api, { sessionId })).content[0].text).toBe('Second.');
    expect(agent.requests).toHaveLength(2);
  });

  it('is not started again by a call that is repeated while it waits', async () => {
    const tool = await given.tool({ requireApproval: true });
    const agent = await given.agentCalling(tool);
    const { call } = await connect((await given.user('member')).api);
    const ask = async () =>
      (await call(`agent_${agent.id}`, { message: 'Refund' })).structuredContent;

    const { sessionId } = await ask();
    await reaches(admin, `/sessions/${sessionId}`, 'PENDING_APPROVAL');
    await approve((await ask()).approvalIds[0]);
    await reaches(admin, `/sessions/${sessionId}`, 'COMPLETED');

    expect(await ask()).toMatchObject({ sessionId, status: 'COMPLETED', content: 'Done.' });
    expect(await sessionsOf(`agentId=${agent.id}`)).toHaveLength(1);
  });
});

describe('the session', () => {
  it("is never another caller's", async () => {
    const tool = await given.tool();
    const sessionId = unique('named');
    const callAs = async ({ api }: { api: Client }) =>
      (await connect(api, 'version 2', sessionId)).call(tool.name);

    await callAs(await given.user('operator'));

    for (const other of [await given.user('admin'), await outside()])
      expect(textOf(await callAs(other))).toContain('There is no session');
    expect(tool.requests).toHaveLength(1);
  });

  it('runs every identical call, and stops a loop only if the client named it', async () => {
    const tool = await given.tool();
    const agent = await outside();
    const shared = await connect(agent.api);
    const named = await connect(agent.api, 'version 2', agent.sessionId);

    await Promise.all(Array.from({ length: 6 }, () => shared.call(tool.name)));
    expect(textOf(await shared.call(tool.name))).toBe('{"ok":true}');
    for (let count = 0; count < 5; count++) await named.call(tool.name);

    expect(textOf(await named.call(tool.name))).toContain('(maxRepeats)');
    expect(tool.requests).toHaveLength(12);
    expect(await sessionsOf(`agentId=${agent.id}`)).toHaveLength(2);
  });

  it("holds a person's calls to the rules and the emergency stop", async () => {
    const [tool, forbidden] = [await given.tool(), await given.tool()];
    await givenRule(admin, 'BLOCK', {
      tools: [forbidden.name],
      when: 'session.origin == "MCP"',
      reason: 'Not so',
    });
    const { call } = await connect((await given.user('operator')).api);
    const later = await connect((await given.user('operator')).api);

    expect(textOf(await call(forbidden.name))).toContain('Not so');
    await admin.make('/emergency-stop', { reason: 'A drill' });
    const stopped = await later.call(tool.name);
    await admin.delete('/emergency-stop');

    expect(textOf(stopped)).toContain('A drill');
    expect([...tool.requests, ...forbidden.requests]).toEqual([]);
    expect(textOf(await later.call(tool.name))).toBe('{"ok":true}');
  });

  it('stays terminated while its client keeps trying, and says how to go on', async () => {
    const tool = await given.tool();
    const agent = await outside();
    const { call } = await connect(agent.api);
    await call(tool.name);
    const [{ id }] = await sessionsOf(`agentId=${agent.id}`);
    await admin.make(`/sessions/${id}/terminate`, { reason: 'Enough' });

    for (const minutes of [20, 20]) {
      clock.advance(minutes * MINUTE);
      expect(textOf(await call(tool.name))).toMatch(/Enough.*Signalbox-Session-Id.*30 minutes/s);
    }
    clock.advance(31 * MINUTE);

    expect(textOf(await call(tool.name))).toBe('{"ok":true}');
    expect(tool.requests).toHaveLength(2);
  });

  it('completes when it is quiet, but keeps an approval for its client', async () => {
    const { agent, refund } = await gated();
    const goQuiet = async () => {
      clock.advance(31 * MINUTE);
      await server.app.get(Silences).sweep();
    };
    const { approvalId, sessionId } = pendingOf(await refund());
    await approve(approvalId);

    await goQuiet();
    expect(await sessionsOf(`agentId=${agent.id}`)).toMatchObject([{ status: 'COMPLETED' }]);
    expect(textOf(await refund())).toBe('{"ok":true}');
    await goQuiet();

    expect(pendingOf(await refund()).sessionId).not.toBe(sessionId);
  });
});

describe('a request', () => {
  it.each([
    ['no key', anonymous.headers, PING, 401],
    ['a foreign origin', { ...admin.headers, origin: 'https://elsewhere.example' }, PING, 403],
    ["this server's origin", { ...admin.headers, origin: server.url }, PING, 200],
    ['a reserved session id', { ...admin.headers, 'signalbox-session-id': '..' }, PING, 400],
    ['broken JSON', admin.headers, '{', 400],
    ['no body', admin.headers, '', 415],
    ['something other than JSON-RPC', admin.headers, '{"hello":1}', 400],
  ])('with %s gets its status', async (_what, headers, body, status) => {
    expect((await post(headers, body)).status).toBe(status);
  });

  it.each([
    ['a call', (name: string) => callOf(name)],
    ['a ping', () => PING],
  ])('is refused as %s as soon as its key is revoked', async (_what, messageFor) => {
    const tool = await given.tool();
    const agent = await outside();
    for (let calls = 0; calls < 5; calls++)
      await (await post(agent.api.headers, callOf(tool.name))).text();
    const keys = await admin.readAll('/api-keys');
    await admin.delete(`/api-keys/${keys.find(({ agentId }) => agentId === agent.id).id}`);

    expect((await post(agent.api.headers, messageFor(tool.name))).status).toBe(401);
    expect(tool.requests).toHaveLength(5);
  });

  it('for a slow call gets its stream before the tool has answered, and runs it once', async () => {
    const { promise: answered, resolve: answer } = Promise.withResolvers<void>();
    const tool = await given.tool({
      handle: (_request, response) => answered.then(() => sendJson(response, '{"late":true}')),
    });

    const stream = await post((await outside()).api.headers, callOf(tool.name));
    answer();

    expect(await stream.text()).toContain('"structuredContent":{"late":true}');
    expect(tool.requests).toHaveLength(1);
  });

  it("reaches no stream but its own key's, and is told that streams need one server", async () => {
    const stream = await fetch(`${MCP_URL}/sse`, { headers: admin.headers });
    const reader = stream.body!.pipeThrough(new TextDecoderStream()).getReader();
    onTestFinished(() => reader.cancel());
    let path: string | undefined;
    for (let text = ''; !path; path = /\/mcp(\/messages\S+)\n/.exec(text)?.[1])
      text += (await reader.read()).value;

    const refused = await post((await outside()).api.headers, PING, path);

    expect(refused.status).toBe(404);
    expect(await refused.text()).toContain('reach the same one');
    expect((await post(admin.headers, '[]', path)).status).toBe(400);
    expect((await post(admin.headers, PING, path)).status).toBe(202);
  });
});
