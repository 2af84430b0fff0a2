import { describe, expect, it } from 'vitest';
import type { GivenTool } from '../support/given.ts';
import { sendJson, startLoopback, type Handler } from '../support/loopback.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';
import { hang } from '../support/tool-server.ts';

const { admin, given } = await signalboxForFile();

/** Has a model call the tool, and gives what the ledger recorded and what the model was told. */
async function call(tool: GivenTool, input: object | string = {}) {
  const agent = await given.agentCalling(tool, input);
  const run = await admin.make(agent.runs, { message: 'Go' });
  expect(run.status).toBe('COMPLETED');
  const [result] = await eventsOf(admin, run.sessionId, 'tool.finished');
  return { ...result, told: agent.requests[1]!.messages.at(-1)!.content };
}

describe("a tool's request", () => {
  it('has path variables escaped and the other arguments as its JSON body', async () => {
    const tool = await given.tool({ path: '/orders/{id}/refunds' });

    const result = await call(tool, { id: '../a b/?#', amount: 5 });

    expect(tool.requests).toMatchObject([
      {
        method: 'POST',
        url: `/${tool.name}/orders/..%2Fa%20b%2F%3F%23/refunds`,
        body: '{"amount":5}',
        headers: { 'content-type': 'application/json', 'idempotency-key': result.actionId },
      },
    ]);
    expect(result).toMatchObject({
      status: 'SUCCESS',
      output: { ok: true },
      latencyMs: expect.any(Number),
    });
  });

  it.each([19.99, 0.07, 1_234_567.89])('takes %d for a multiple of a cent', async (amount) => {
    const tool = await given.tool({
      inputSchema: { properties: { amount: { multipleOf: 0.01 } } },
    });

    expect(await call(tool, { amount })).toMatchObject({ status: 'SUCCESS' });
    expect(await call(tool, { amount: amount + 0.001 })).toMatchObject({ status: 'ERROR' });
  });

  it.each(['GET', 'DELETE'])('has them in the query for %s', async (method) => {
    const tool = await given.tool({ path: '?fixed=1', http: { method } });

    await call(tool, '{"id":1234567890123456789,"q":"a&b=c","tags":["x","y"],"none":null}');

    expect(tool.requests).toMatchObject([
      {
        method,
        body: '',
        url: `/${tool.name}?fixed=1&id=1234567890123456789&q=a%26b%3Dc&tags=x&tags=y`,
      },
    ]);
  });
});

describe('a call that cannot be right', () => {
  const inputSchema = {
    type: 'object',
    properties: {
      id: { type: 'string' },
      amount: { type: 'number', maximum: 100 },
      code: { type: 'string', pattern: '^(a+)+$' },
    },
    required: ['id'],
    additionalProperties: false,
  };

  it.each([
    [{}, "required property 'id'"],
    [{ id: 'a', amount: 101 }, 'amount must be <= 100'],
    [{ id: 'a', extra: 1 }, '"extra"'],
    [{ id: 'a', code: `${'a'.repeat(100)}!` }, 'code must match pattern'],
    [{ id: '..' }, 'must not be "." or ".."'],
    [{ id: '' }, 'must not be empty'],
    ['{"id": "cut off', 'not a valid JSON object'],
    ['[1]', 'not a valid JSON object'],
    [`{"id":${'['.repeat(5000)}${']'.repeat(5000)}}`, 'not a valid JSON object'],
  ])('is refused before anybody is asked, and the model learns why (%#)', async (input, fault) => {
    const tool = await given.tool({ inputSchema, path: '/{id}', requireApproval: true });

    const result = await call(tool, input);

    expect(result.status).toBe('ERROR');
    expect(result.told).toContain('The tool was not run');
    expect(result.told).toContain(fault);
    expect(tool.requests).toHaveLength(0);
  });

  it("cannot reach a registered tool that is not the agent's", async () => {
    const foreign = await given.tool();
    const agent = await given.agentCalling(foreign, {}, { tools: [] });

    await admin.make(agent.runs, { message: 'Go' });

    expect(agent.requests[1]!.messages.at(-1)!.content).toContain(
      `no tool named "${foreign.name}"`,
    );
    expect(foreign.requests).toHaveLength(0);
  });
});

describe('a tool that fails', () => {
  it.each<[string, Handler, object]>([
    [
      'with an error',
      (_request, response) => sendJson(response, { why: 'Out of stock' }, 500),
      { status: 'ERROR', told: expect.stringMatching(/500.*Out of stock/s) },
    ],
    [
      'by dropping the connection',
      (_request, response) => response.destroy(),
      { status: 'UNKNOWN' },
    ],
    [
      'with an endless answer',
      (_request, response) => response.write('x'.repeat(2_000_000)),
      { status: 'ERROR', told: expect.stringContaining('1 MiB') },
    ],
    [
      'by redirecting a POST',
      (_request, response) => response.writeHead(307, { location: '/' }).end(),
      { status: 'ERROR', told: expect.stringContaining('307') },
    ],
  ])('%s is called once, and the run goes on', async (_how, handle, expected) => {
    const tool = await given.tool({ handle });

    expect(await call(tool)).toMatchObject(expected);
    expect(tool.requests).toHaveLength(1);
  });

  it('by taking too long is recorded with its timeout', async () => {
    const tool = await given.tool({ handle: hang, timeoutMs: 200 });

    expect(await call(tool)).toMatchObject({
      status: 'TIMEOUT',
      error: expect.stringContaining('200 ms'),
    });
  });

  it('to accept a connection is known not to have run', async () => {
    const closed = await startLoopback(hang);
    await closed[Symbol.asyncDispose]();

    const result = await call(await given.tool({ http: { url: closed.url } }));

    expect(result).toMatchObject({
      status: 'ERROR',
      error: expect.stringContaining('did not run'),
    });
  });
});

describe("a tool's answer", () => {
  it('is read in the character set that it declares', async () => {
    const tool = await given.tool({
      handle: (_request, response) =>
        response
          .writeHead(200, { 'content-type': 'text/plain; charset=ISO-8859-1' })
          .end(Buffer.from('Café', 'latin1')),
    });

    expect(await call(tool)).toMatchObject({ output: 'Café', told: 'Café' });
  });

  it('is followed to another address of its own server, but not to another private server', async () => {
    let strayRequests = 0;
    await using elsewhere = await startLoopback((_request, response) =>
      sendJson(response, ++strayRequests),
    );
    const target = await given.tool();
    const redirectingTo = (location: string) =>
      given.tool({
        http: { method: 'GET' },
        handle: (_request, response) => response.writeHead(302, { location }).end(),
      });

    expect(await call(await redirectingTo(`/${target.name}`))).toMatchObject({ status: 'SUCCESS' });
    expect(await call(await redirectingTo(elsewhere.url))).toMatchObject({
      status: 'ERROR',
      error: expect.stringContaining('SIGNALBOX_ALLOW_HOSTS'),
    });
    expect(strayRequests).toBe(0);
  });
});
