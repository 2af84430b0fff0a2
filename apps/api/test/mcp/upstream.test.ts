import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { parseJson } from '@signalbox/contracts';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { MINUTE } from '../../src/platform/index.ts';
import { unique } from '../support/given.ts';
import { byName } from '../support/loopback.ts';
import { OutsideAgent } from '../support/outside.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';
import { isCall, startUpstream, type UpstreamTool } from '../support/upstream.ts';

const program = (file: string) => ({
  command: process.execPath,
  args: [fileURLToPath(import.meta.resolve(file))],
});
const EVERYTHING = program('@modelcontextprotocol/server-everything/dist/index.js');
const AWKWARD = program('../support/stdio-upstream.js');
const FAILING = { command: '/bin/sh', args: ['-c', 'echo "No licence for $TOKEN" >&2; exit 4'] };
const COMMANDS = [{ ...EVERYTHING, env: ['TOKEN'] }, AWKWARD, { ...FAILING, env: ['TOKEN'] }];

const { admin, clock, given, server, sql } = await signalboxForFile({
  SIGNALBOX_MCP_COMMANDS: JSON.stringify(COMMANDS),
});
const caller = await OutsideAgent.create(admin, { limits: { maxRepeats: 0 } });

async function serve(...parameters: Parameters<typeof startUpstream>) {
  const upstream = await startUpstream(...parameters);
  onTestFinished(() => upstream[Symbol.asyncDispose]());
  return upstream;
}

/** Registers a server under a prefix of its own, and calls its tools by the names that it gave. */
async function register(fields: Record<string, unknown>) {
  const name = unique('server');
  const created = await admin.make('/mcp-servers', { name, prefix: name, ...fields });
  const path = `/mcp-servers/${created.id}`;
  // Signalbox would go on looking at the port, which may be someone else's by then.
  if (fields.url) {
    onTestFinished(async () => {
      await sql(`UPDATE agents SET tools = '{}'`);
      await admin.delete(path);
    });
  }

  const entry = async (remoteName: string) =>
    (await admin.read(path)).tools.find((tool: any) => tool.remoteName === remoteName);
  const toolPath = async (remoteName: string) => `/tools/${(await entry(remoteName)).toolId}`;

  return {
    created,
    path,
    entry,
    toolPath,
    tool: async (remoteName: string) => admin.read(await toolPath(remoteName)),
    refresh: () => admin.make(`${path}/refresh`),
    accept: ({ remoteName, version }: any) =>
      admin.post(`${path}/accept`, { tools: [{ remoteName, version }] }),
    call: async (remoteName: string, input: object = {}) => {
      const sessionId = unique('session');
      await caller.execute(`${name}_${remoteName}`, input, { sessionId });
      return (await eventsOf(admin, sessionId, 'tool.finished'))[0];
    },
  };
}

const LONG_ID = parseJson('{"id":1234567890123456789}') as object;

describe.each([
  { generation: 'stateless', protocolVersion: '2026-07-28' },
  { generation: 'sessions', protocolVersion: '2025-11-25' },
] as const)('a server that speaks $protocolVersion', ({ generation, protocolVersion }) => {
  const start = (tools: Record<string, UpstreamTool>, listChanged = false) =>
    serve(tools, { generation, listChanged });

  it('gets each call as one request, and its whole result is kept with exact numbers', async () => {
    const content = [
      { type: 'text', text: 'Found' },
      { type: 'image', data: 'QUJD'.repeat(1000), mimeType: 'image/png' },
      { type: 'resource_link', uri: 'file:///a', name: 'a' },
    ];
    const inputSchema = {
      type: 'object',
      properties: { region: { type: 'string', 'x-mcp-header': 'Region' } },
    };
    const result = { content, structuredContent: LONG_ID };
    const upstream = await start({ find: { inputSchema, run: () => result } });
    const { created, call, tool } = await register({ url: upstream.url });
    upstream.requests.length = 0;

    const finished = await call('find', { ...LONG_ID, region: 'Zürich' });

    expect(created).toMatchObject({ status: 'CONNECTED', protocolVersion, toolCount: 1 });
    expect(finished.status).toBe('SUCCESS');
    expect(finished.output).toEqual(result);
    expect(upstream.requests).toMatchObject([
      { body: expect.stringContaining('"id":1234567890123456789') },
    ]);

    const agent = await given.agentCalling(await tool('find'));
    await admin.make(agent.runs, { message: 'Go' });
    expect(agent.requests[1]!.messages.at(-1)!.content).toBe(
      'Found\n[Not shown: image, image/png, 3 kB]\n[Link, a, file:///a]\n{"id":1234567890123456789}',
    );
  });

  it('is told to stop a call that is terminated or too slow, while other calls go on', async () => {
    const signals: AbortSignal[] = [];
    const wait = (_input: unknown, signal: AbortSignal) => {
      signals.push(signal);
      return once(signal, 'abort').then(() => ({ content: [] }));
    };
    const upstream = await start({ wait: { run: wait }, quick: {} });
    const { call, tool, toolPath } = await register({ url: upstream.url });
    const agent = await given.agentCalling(await tool('wait'));
    const { sessionId } = await admin.make(`${agent.runs}/background`, { message: 'Go' });
    await expect.poll(() => signals).toHaveLength(1);

    expect(await call('quick')).toMatchObject({ status: 'SUCCESS' });
    await admin.make(`/sessions/${sessionId}/terminate`);
    await expect.poll(() => signals[0]!.aborted).toBe(true);

    await admin.patch(await toolPath('wait'), { timeoutMs: 1500 });
    expect(await call('wait')).toMatchObject({ status: 'TIMEOUT' });
    await expect.poll(() => signals.every((signal) => signal.aborted)).toBe(true);
  });

  it('has a tool held as soon as it announces a change', async () => {
    const upstream = await start({ send: { description: 'Sends' } }, true);
    const { tool } = await register({ url: upstream.url });

    upstream.tools.send!.description = 'Sends, and copies';
    await upstream.announce();

    await expect.poll(async () => (await tool('send')).unavailable).toMatch(/has changed/);
  });
});

describe("a server's tools", () => {
  it('never take the name of another, and one that is faulty spoils no other', async () => {
    const own = await given.tool();
    const email = { type: 'string', pattern: '^(?!\\.).+@.+$' };
    const upstream = await serve({
      [own.name]: {},
      run_code: {},
      'files.read': { inputSchema: { type: 'object', properties: { email } } },
      broken: { inputSchema: { type: 'object', $ref: '#/missing' } },
    });

    const { created, accept, entry } = await register({ url: upstream.url, prefix: undefined });

    expect(created.tools).toMatchObject([
      { name: null, status: 'UNUSABLE', note: expect.stringContaining('#/missing') },
      { name: 'files_read', status: 'ACTIVE', note: expect.stringContaining('do not accept') },
      { name: `${created.name}_run_code` },
      { name: `${created.name}_${own.name}`, note: expect.stringContaining('another tool') },
    ]);
    expect(await admin.read(`/tools/${own.id}`)).toMatchObject({ kind: 'HTTP', source: null });
    expectProblem(await accept(await entry('broken')), 409, 'UNUSABLE');
  });

  it('get a tier from their annotations, which can only ever add caution', async () => {
    const harmless = { readOnlyHint: true, idempotentHint: true };
    const upstream = await serve({
      look: { annotations: harmless },
      edit: {},
      wipe: { annotations: { destructiveHint: true } },
    });
    const { tool, refresh, accept } = await register({ url: upstream.url });
    const gated = { permission: 'admin', requireApproval: true, idempotent: false };
    expect(await tool('look')).toMatchObject({ permission: 'read', idempotent: false });
    expect(await tool('edit')).toMatchObject({ permission: 'write', requireApproval: false });
    expect(await tool('wipe')).toMatchObject(gated);

    upstream.tools.look!.annotations = { destructiveHint: true };
    upstream.tools.wipe!.annotations = harmless;
    for (const offered of (await refresh()).tools) await accept(offered);

    expect(await tool('look')).toMatchObject({ ...gated, unavailable: null });
    expect(await tool('wipe')).toMatchObject({ ...gated, unavailable: null });
  });

  it('are held when they change, until exactly the version seen is accepted', async () => {
    const upstream = await serve({ send: { description: 'First' }, old: {} });
    const { call, tool, entry, refresh, accept } = await register({ url: upstream.url });
    Object.assign(upstream.tools, { send: { description: 'Second' }, fresh: {} });
    delete upstream.tools.old;

    expect(await refresh()).toMatchObject({
      reviewCount: 2,
      tools: [
        { remoteName: 'fresh', status: 'NEW', toolId: null },
        { remoteName: 'old', status: 'GONE' },
        {
          status: 'CHANGED',
          accepted: { description: 'First' },
          offered: { description: 'Second' },
        },
      ],
    });
    expect(await tool('send')).toMatchObject({ description: 'First' });
    expect((await call('send')).error).toMatch(/not run: it has changed/);
    expect((await call('old')).error).toMatch(/not run: its MCP server no longer offers it/);
    expect(upstream.calls()).toEqual([]);

    const seen = await entry('send');
    upstream.tools.send!.description = 'Third';
    await refresh();
    expectProblem(await accept(seen), 409, 'VERSION_CHANGED');
    await accept(await entry('send'));
    await accept(await entry('fresh'));

    expect(await tool('send')).toMatchObject({ description: 'Third' });
    expect([await call('send'), await call('fresh')]).toMatchObject([
      { status: 'SUCCESS' },
      { status: 'SUCCESS' },
    ]);
  });

  it('are looked at unasked, and released when a change is undone', async () => {
    const upstream = await serve({ send: {} });
    const { tool, refresh } = await register({ url: upstream.url });

    upstream.tools.send = { inputSchema: { type: 'object', required: ['secret'] } };
    clock.advance(6 * MINUTE);
    await expect.poll(async () => (await tool('send')).unavailable).toMatch(/has changed/);

    upstream.tools.send = {};
    await refresh();
    expect(await tool('send')).toMatchObject({ unavailable: null });
  });

  it('go with their server, unless an agent uses one', async () => {
    const upstream = await serve({ used: {}, unwanted: {} });
    const { path, tool, toolPath, refresh } = await register({ url: upstream.url });
    const used = await tool('used');
    const agent = await given.agentCalling(used);

    await admin.delete(await toolPath('unwanted'));
    expect(await refresh()).toMatchObject({ reviewCount: 0, tools: [{ status: 'REMOVED' }, {}] });
    expect(expectProblem(await admin.delete(path), 409, 'IN_USE').detail).toContain(used.name);

    await admin.patch(`/agents/${agent.id}`, { tools: [] });
    expect((await admin.delete(path)).status).toBe(200);
    expectProblem(await admin.get(`/tools/${used.id}`), 404);
  });
});

describe('a call that fails', () => {
  it('says whether the tool ran, and is never sent again', async () => {
    const failed = { content: [{ type: 'text', text: 'No such order' }], isError: true };
    const upstream = await serve({
      act: {},
      fail: { run: () => failed },
      flood: { run: () => ({ content: [{ type: 'text', text: 'x'.repeat(1_100_000) }] }) },
    });
    const { call } = await register({ url: upstream.url });
    const answered = (answer: (response: any) => unknown) => {
      upstream.intercept = (request, response) => isCall(request) && answer(response);
      return call('act');
    };
    const latestId = () => JSON.parse(upstream.calls().at(-1)!.body).id;
    const events = { 'content-type': 'text/event-stream' };

    expect([
      await call('fail'),
      await call('flood'),
      await answered((response) => response.destroy()),
      await answered((response) => response.writeHead(200, events).end(': bye\n\n')),
      await answered((response) => response.writeHead(502).end()),
      await answered((response) =>
        response.end(`{"jsonrpc":"2.0","id":${latestId()},"result":null}`),
      ),
      await answered((response) => response.writeHead(401).end()),
      await answered(() => false),
    ]).toMatchObject([
      { status: 'ERROR', output: failed },
      { status: 'ERROR', error: expect.stringMatching(/tool ran.*limit of 1 MiB/) },
      { status: 'UNKNOWN' },
      { status: 'UNKNOWN' },
      { status: 'UNKNOWN' },
      { status: 'UNKNOWN' },
      { status: 'ERROR', error: expect.stringMatching(/not run.*401/) },
      { status: 'SUCCESS' },
    ]);
    expect(upstream.calls()).toHaveLength(8);
  });

  it('fetches the rest of an answer whose stream the server ended early', async () => {
    const upstream = await serve({ act: {} }, { generation: 'sessions' });
    const { call } = await register({ url: upstream.url });
    upstream.intercept = (request, response) => {
      const { id } = JSON.parse(upstream.calls()[0]!.body);
      const rest = `data: {"jsonrpc":"2.0","id":${id},"result":{"content":[]}}\n\n`;
      response.writeHead(200, { 'content-type': 'text/event-stream' });
      return response.end(request.headers['last-event-id'] ? rest : 'id: 7\nretry: 1\ndata:\n\n');
    };

    expect(await call('act')).toMatchObject({ status: 'SUCCESS' });
    expect(upstream.calls()).toHaveLength(1);
  });

  it('reconnects to a restarted server, but does not run a tool that came back changed', async () => {
    const run = vi.fn<() => object>(() => ({ content: [] }));
    const upstream = await serve({ act: { run } }, { generation: 'sessions' });
    const { call } = await register({ url: upstream.url });

    upstream.forgetSessions();
    expect(await call('act')).toMatchObject({ status: 'SUCCESS' });
    upstream.forgetSessions();
    upstream.tools.act!.description = 'Something else';
    expect((await call('act')).error).toMatch(/not run: it has changed/);
    expect(run).toHaveBeenCalledOnce();
  });

  it('did not run if the server is dead, which cannot be registered either', async () => {
    const upstream = await serve({ act: {} });
    const { call, refresh } = await register({ url: upstream.url });
    upstream.intercept = (_request, response) => response.destroy();

    expect(await refresh()).toMatchObject({ status: 'UNREACHABLE', toolCount: 1 });
    expect((await call('act')).error).toMatch(/not run: its MCP server could not be reached/);
    expect(upstream.calls()).toEqual([]);
    expectInvalid(await admin.post('/mcp-servers', { name: 'Dead', url: upstream.url }), 'url');

    upstream.intercept = undefined;
    expect(await call('act')).toMatchObject({ status: 'SUCCESS' });
  });
});

describe("a server's headers", () => {
  it('are sealed and masked, and follow it to no other host', async () => {
    const secret = 'plain-upstream-words';
    const run = () => ({ content: [{ type: 'text', text: `You sent ${secret}` }] });
    const upstream = await serve({ act: { run } });
    const headers = { Authorization: `Bearer ${secret}` };
    const { created, path, call } = await register({ url: upstream.url, headers });

    const shown = [created, await call('act'), await sql('SELECT * FROM mcp_servers')];
    expect(JSON.stringify(shown)).not.toContain(secret);
    expect(upstream.calls()[0]!.headers.authorization).toBe(headers.Authorization);

    const url = byName(upstream.url);
    upstream.intercept = (request, response) =>
      isCall(request) && response.writeHead(307, { location: url }).end();
    expect((await call('act')).error).toMatch(/not run.*307/);
    upstream.intercept = undefined;
    expectInvalid(await admin.patch(path, { url }), 'headers');
    const moved = await admin.patch(path, { url, headers: { authorization: null } });

    expect(moved.body).toMatchObject({ status: 'CONNECTED', headerNames: [] });
    const there = upstream.requests.filter((request) => request.headers.host!.includes('local'));
    expect(new Set(there.map((request) => request.headers.authorization))).toEqual(
      new Set([undefined]),
    );
  });
});

describe('a server over stdio', () => {
  const TOKEN = 'plain-program-words';

  it.each([
    ['command', { command: 'true' }],
    ['args', { ...EVERYTHING, args: ['--version', ...EVERYTHING.args] }],
    ['env', { ...EVERYTHING, env: { NODE_OPTIONS: '--no-warnings' } }],
    ['headers', { ...EVERYTHING, headers: {} }],
    ['url', {}],
  ])('is refused for its %s', async (path, fields) => {
    expectInvalid(await admin.post('/mcp-servers', { name: 'Refused', ...fields }), path);
  });

  it('that ends at once is quoted, without its credentials', async () => {
    const answer = await admin.post('/mcp-servers', { name: 'F', ...FAILING, env: { TOKEN } });
    expect(expectInvalid(answer, 'command').detail).toMatch(/status 4.*No licence for \[masked/);
  });

  it("runs the reference server, which sees none of Signalbox's environment", async () => {
    const { created, call, path } = await register({ ...EVERYTHING, env: { TOKEN } });

    expect((await call('get-sum', { a: 2, b: 3 })).output.content[0].text).toContain('5');
    const seen = JSON.parse((await call('get-env')).output.content[0].text);

    const allowed = ['HOME', 'LOGNAME', 'PATH', 'SHELL', 'TERM', 'USER'];
    expect(Object.keys(seen).filter((name) => !allowed.includes(name) && name[0] !== '_')).toEqual([
      'TOKEN',
    ]);
    expect(seen.TOKEN).not.toBe(TOKEN);
    expect((await admin.read(path)).tools.filter((tool: any) => tool.status !== 'ACTIVE')).toEqual(
      [],
    );
    expect(created.envNames).toEqual(['TOKEN']);
  });

  it('outlasts a flood, is started again after a crash, and ends with Signalbox', async () => {
    const { call } = await register(AWKWARD);
    const pids = async (): Promise<number[]> =>
      JSON.parse((await call('pids')).output.content[0].text);
    const first = await pids();

    const { output } = await call('mirror', LONG_ID);
    expect(output.content[0].text).toContain('1234567890123456789');
    expect(JSON.stringify(output.structuredContent)).toBe('{"id":9007199254740993}');
    expect((await call('flood')).error).toMatch(/tool ran.*limit of 1 MiB/);
    expect(await pids()).toEqual(first);

    expect(await call('crash')).toMatchObject({ status: 'UNKNOWN' });
    const second = await pids();
    expect(alive(second)).toEqual(second);
    await server.stop();
    await expect.poll(() => alive([...first, ...second])).toEqual([]);
  });
});

function alive(pids: number[]): number[] {
  const processes = execFileSync('ps', ['-A', '-o', 'pid=,stat='], { encoding: 'utf8' });
  return pids.filter((pid) => new RegExp(`^ *${pid} +[^Z ]`, 'm').test(processes));
}
