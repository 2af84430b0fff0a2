import { describe, expect, it } from 'vitest';
import { sendJson } from '../support/loopback.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';

const { admin, given, models, sql } = await signalboxForFile();

// Put together here, so that no scanner takes this file for a leak.
const KEY_SHAPED = ['sk', 'proj', 'A1b2C3d4E5f6G7h8I9j0K1l2'].join('-');

/** Every row of every table, the job queue's included, as text. */
async function everythingStored() {
  const tables = await sql(`SELECT relid::regclass::text AS name FROM pg_stat_user_tables`);
  let stored = '';
  for (const { name } of tables)
    stored += JSON.stringify(await sql(`SELECT t::text FROM ${name} t`));
  return stored;
}

describe("Signalbox's own credentials", () => {
  it('reach their tool, and neither the API, the database nor the model', async () => {
    const credential = 'plain-words-that-look-harmless';
    const tool = await given.tool({
      http: { headers: { Authorization: `Bearer ${credential}`, 'X-Env': 'production' } },
      handle: ({ headers }, response) =>
        sendJson(response, { echo: `Sent ${headers.authorization} to production` }),
    });
    const agent = await given.agentCalling(tool);

    const run = await admin.make(agent.runs, { message: `Is ${credential} still valid?` });

    expect(tool.requests[0]!.headers).toMatchObject({
      authorization: `Bearer ${credential}`,
      'x-env': 'production',
    });
    expect(await eventsOf(admin, run.sessionId, 'tool.finished')).toMatchObject([
      { output: { echo: 'Sent Bearer [masked] to production' } },
    ]);
    expect(await admin.read(`/tools/${tool.id}`)).toMatchObject({
      http: { headerNames: ['Authorization', 'X-Env'] },
    });
    expect(agent.requests[1]!.body).not.toContain(credential);
    expect(await everythingStored()).not.toContain(credential);
  });

  it('do not include the word that stands in for the key of a local server', async () => {
    const baseUrl = `${models.url}/v1`;
    await admin.make('/providers', {
      name: 'Local',
      kind: 'openai-compatible',
      baseUrl,
      apiKey: 'anything',
    });
    const agent = await given.agent([{ text: 'No.' }]);

    await admin.make(agent.runs, { message: 'Is there anything else?' });

    expect(agent.requests[0]!.messages).toMatchObject([{ content: 'Is there anything else?' }]);
  });

  it('are masked in the error of a provider that quotes its key', async () => {
    const apiKey = 'a-provider-key-of-no-known-shape';
    const provider = await admin.make('/providers', {
      name: 'Quoting',
      kind: 'openai-compatible',
      baseUrl: `${models.url}/v1`,
      apiKey,
    });
    const agent = await given.agent([{ status: 401, text: `Incorrect key: ${apiKey}` }], {
      providerId: provider.id,
    });

    const run = await admin.make(agent.runs, { message: 'Hi' });

    expect(agent.requests[0]!.headers.authorization).toBe(`Bearer ${apiKey}`);
    expect(run.error).toBe('The provider answered 401: Incorrect key: [masked]');
    expect(await everythingStored()).not.toContain(apiKey);
  });
});

describe('what looks like a secret', () => {
  it('is masked for every reader, while the tool and the model get it exactly', async () => {
    const exact = { user: 'svc', password: 'hunter2-hunter2', note: `Rotate to ${KEY_SHAPED}` };
    const { tool, agent, approval, session } = await given.pausedRun(
      { handle: (_request, response) => sendJson(response, { newKey: KEY_SHAPED }) },
      exact,
    );

    expect((await admin.read(`${approval}?masked=true`)).arguments).toEqual({
      user: 'svc',
      password: '[masked]',
      note: 'Rotate to [masked]',
    });
    await admin.make(`${approval}/approve`, { note: `Replaces ${KEY_SHAPED}` });
    await reaches(admin, session, 'COMPLETED');

    expect(JSON.parse(tool.requests[0]!.body)).toEqual(exact);
    const [call, result] = agent.requests[1]!.messages.slice(-2);
    expect(JSON.parse(call!.tool_calls![0]!.function.arguments)).toEqual(exact);
    expect(result!.content).toContain(KEY_SHAPED);
    const shown = (await admin.get(`${session}/export`)).text + (await everythingStored());
    expect(shown).not.toContain('hunter2');
    expect(shown.toLowerCase()).not.toContain(KEY_SHAPED.slice(8).toLowerCase());
  });

  it('is masked in streamed tokens, however they are cut', async () => {
    const released = Promise.withResolvers<void>();
    const agent = await given.agent([
      { text: `Use ${KEY_SHAPED} now.`.split(''), holdUntil: released.promise },
    ]);
    using stream = await admin.stream(`${agent.runs}/stream`, { body: { message: 'Go' } });
    const streamed = () =>
      stream.frames
        .filter(({ event }) => event === 'token')
        .map(({ data }) => data.text)
        .join('');

    await expect.poll(streamed).toBe('Use [masked] now.');
    released.resolve();
    await stream.closed;

    expect(streamed()).toBe('Use [masked] now.');
    expect(stream.frames.at(-1)!.data.content).toBe('Use [masked] now.');
  });

  it('is revealed to an administrator only, and that is audited', async () => {
    const { approval, run } = await given.pausedRun({}, { password: 'hunter2-hunter2' });
    const reviewer = await given.user('reviewer');

    expect((await reviewer.api.post(`${approval}/reveal`)).status).toBe(403);
    expect(await admin.make(`${approval}/reveal`)).toEqual({
      arguments: { password: 'hunter2-hunter2' },
    });
    expect(await admin.readAll('/audit?type=approval.revealed')).toMatchObject([
      { data: { id: run.approvalIds[0] } },
    ]);
  });
});

describe('text that Postgres cannot store', () => {
  it('from a model or a tool is repaired in the ledger, and the run goes on', async () => {
    const awkward = 'nul \0 half \uD83D spelled \\u0000';
    const repaired = 'nul \uFFFD half \uFFFD spelled \\u0000';
    const tool = await given.tool({
      requireApproval: true,
      handle: (_request, response) => sendJson(response, { [awkward]: awkward }),
    });
    const calls = [
      { name: tool.name, arguments: { awkward }, id: awkward },
      { name: awkward, arguments: {} },
    ];
    const agent = await given.agent([{ text: awkward, calls }, { text: awkward }], {
      tools: [tool],
    });
    const { runId, sessionId } = await admin.make(agent.runs, { message: awkward });

    const run = await admin.make(`${agent.runs}/${runId}/continue`, {
      action: 'APPROVE',
      reason: awkward,
    });

    expect(run).toMatchObject({ status: 'COMPLETED', content: repaired });
    expect(JSON.parse(tool.requests[0]!.body)).toEqual({ awkward });
    expect((await eventsOf(admin, sessionId, 'tool.finished')).at(-1).output).toEqual({
      [repaired]: repaired,
    });
    expect(await admin.read(`/sessions/${sessionId}/verify`)).toMatchObject({ valid: true });
  });
});
