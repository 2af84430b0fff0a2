import { describe, expect, it } from 'vitest';
import { FOREVER } from '../support/scripted-model.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';
import { hang } from '../support/tool-server.ts';

const { admin, given, clock } = await signalboxForFile();

describe('maxSteps', () => {
  it('fails a looping run, with a result for every call', async () => {
    const tool = await given.tool();
    const agent = await given.agent([{ calls: [{ name: tool.name, arguments: {} }] }], {
      tools: [tool],
      limits: { maxSteps: 3 },
    });

    const run = await admin.make(agent.runs, { message: 'Loop' });

    expect(run).toMatchObject({
      status: 'FAILED',
      error: expect.stringMatching(/3 steps.*maxSteps/),
    });
    expect(agent.requests).toHaveLength(3);
    expect(await eventsOf(admin, run.sessionId, 'tool.finished')).toHaveLength(3);
  });

  it('counts for each run, not for the session', async () => {
    const agent = await given.agent([{ text: 'Hi.' }], { limits: { maxSteps: 1 } });
    const { sessionId } = await admin.make(agent.runs, { message: 'One' });

    expect(await admin.make(agent.runs, { message: 'Two', sessionId })).toMatchObject({
      status: 'COMPLETED',
    });
  });
});

describe('timeoutSeconds', () => {
  it('cuts a model call short and keeps what it had written', async () => {
    const agent = await given.agent([{ text: 'Halfway ', holdUntil: FOREVER }], {
      limits: { timeoutSeconds: 3 },
    });

    const run = await admin.make(agent.runs, { message: 'Go' });

    expect(run).toMatchObject({
      status: 'FAILED',
      content: 'Halfway ',
      error: expect.stringContaining('timeoutSeconds'),
    });
    expect(await admin.read(`/sessions/${run.sessionId}`)).toMatchObject({
      status: 'TIMEOUT',
      estimated: true,
    });
    await expect.poll(() => agent.requests).toMatchObject([{ disconnected: true }]);
  });

  it('cuts a tool call short', async () => {
    const tool = await given.tool({ handle: hang, timeoutMs: 600_000 });
    const agent = await given.agentCalling(tool, {}, { limits: { timeoutSeconds: 3 } });

    const run = await admin.make(agent.runs, { message: 'Go' });

    expect(await admin.read(`/sessions/${run.sessionId}`)).toMatchObject({ status: 'TIMEOUT' });
    expect(await eventsOf(admin, run.sessionId, 'tool.finished')).toMatchObject([
      { status: 'TIMEOUT' },
    ]);
  });

  it('does not count the wait for an approval', async () => {
    const tool = await given.tool({ requireApproval: true });
    const agent = await given.agentCalling(tool, {}, { limits: { timeoutSeconds: 600 } });
    const run = await admin.make(agent.runs, { message: 'Go' });

    clock.advance(3_600_000);
    await admin.make(`/approvals/${run.approvalIds[0]}/approve`);

    expect(await reaches(admin, `/sessions/${run.sessionId}`, 'COMPLETED')).toMatchObject({
      toolErrors: 0,
    });
  });
});

describe('a provider that fails', () => {
  it('is asked again after 429 and 5xx, no sooner than it says', async () => {
    const agent = await given.agent([
      { status: 429, headers: { 'retry-after': '1' } },
      { status: 503 },
      { text: 'At last.' },
    ]);

    const run = await admin.make(agent.runs, { message: 'Go' });

    expect(run).toMatchObject({ status: 'COMPLETED', content: 'At last.' });
    const events = await eventsOf(admin, run.sessionId);
    const [first, second] = events.filter(({ type }) => type === 'model.retried');
    expect(first.data).toMatchObject({
      attempt: 1,
      delayMs: 1000,
      error: expect.stringContaining('429'),
    });
    expect(second.data).toMatchObject({ attempt: 2, error: expect.stringContaining('503') });
    expect(Date.parse(second.at) - Date.parse(first.at)).toBeGreaterThan(900);
    expect(await admin.read(`/sessions/${run.sessionId}`)).toMatchObject({ modelCalls: 1 });
  });

  it('is not asked again after it refused the request itself', async () => {
    const agent = await given.agent([{ status: 401, text: 'Incorrect API key' }]);

    const run = await admin.make(agent.runs, { message: 'Go' });

    expect(run).toMatchObject({
      status: 'FAILED',
      error: 'The provider answered 401: Incorrect API key',
    });
    expect(agent.requests).toHaveLength(1);
  });

  it('in mid-answer leaves the fragment in the ledger, but out of the conversation', async () => {
    const agent = await given.agent([
      { text: 'A fragm', breakOff: true },
      { text: 'A whole answer.' },
    ]);

    const run = await admin.make(agent.runs, { message: 'Go' });

    expect(run).toMatchObject({ status: 'COMPLETED', content: 'A whole answer.' });
    expect(agent.requests[1]!.body).not.toContain('fragm');
    expect(await eventsOf(admin, run.sessionId, 'message.assistant')).toMatchObject([
      { text: 'A fragm', partial: true, usage: { estimated: true } },
      { partial: false },
    ]);
  });
});
