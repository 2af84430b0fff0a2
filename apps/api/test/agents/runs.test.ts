import { describe, expect, it } from 'vitest';
import { sendJson } from '../support/loopback.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();

describe('the three ways to run', () => {
  it('waits for the answer', async () => {
    const agent = await given.agent([{ thinking: 'A greeting.', text: ['Hello ', 'there.'] }], {
      instructions: 'Be brief.',
    });

    const { status, body: run } = await admin.post(agent.runs, { message: 'Hi' });

    expect(status).toBe(200);
    expect(run).toMatchObject({ status: 'COMPLETED', content: 'Hello there.', approvalIds: [] });
    expect(agent.requests[0]!.messages).toEqual([
      { role: 'system', content: 'Be brief.' },
      { role: 'user', content: 'Hi' },
    ]);
    expect(await admin.read(`/sessions/${run.sessionId}`)).toMatchObject({
      status: 'COMPLETED',
      origin: 'API',
      title: 'Hi',
      turns: 3,
      modelCalls: 1,
      inputTokens: 100,
      outputTokens: 10,
    });
    expect(await eventsOf(admin, run.sessionId, 'message.assistant')).toMatchObject([
      { text: 'Hello there.', thinking: 'A greeting.', model: agent.model, partial: false },
    ]);
  });

  it('answers at once in the background', async () => {
    const released = Promise.withResolvers<void>();
    const agent = await given.agent([{ text: 'Later.', holdUntil: released.promise }]);

    const queued = await admin.post(`${agent.runs}/background`, { message: 'Hi' });

    const status = `${agent.runs}/${queued.body.runId}/status`;
    expect(queued.status).toBe(202);
    expect(await admin.read(status)).toMatchObject({ ...queued.body, status: 'RUNNING' });
    released.resolve();
    expect(await reaches(admin, status, 'COMPLETED')).toMatchObject({ content: 'Later.' });
  });

  it('streams tokens before the answer is whole, and ends with the run', async () => {
    const released = Promise.withResolvers<void>();
    const agent = await given.agent([{ text: ['One ', 'two.'], holdUntil: released.promise }]);

    using stream = await admin.stream(`${agent.runs}/stream`, { body: { message: 'Count' } });
    await stream.until(({ event }) => event === 'token');
    expect(stream.frames.map(({ data }) => data.type)).not.toContain('message.assistant');
    released.resolve();
    await stream.closed;

    const tokens = stream.frames.filter(({ event }) => event === 'token');
    expect(tokens.map(({ data }) => data.text).join('')).toBe('One two.');
    expect(stream.frames[0]).toMatchObject({ event: 'run', data: { runId: expect.any(String) } });
    expect(stream.frames.at(-1)).toMatchObject({
      event: 'done',
      data: { status: 'COMPLETED', content: 'One two.' },
    });
  });

  it('streams the whole text also of a run that ended before the stream listened', async () => {
    const agent = await given.agent([{ text: ['One ', 'two.'] }]);
    const headers = { 'idempotency-key': 'already-done' };
    await admin.post(agent.runs, { message: 'Count' }, headers);

    using stream = await admin.stream(`${agent.runs}/stream`, {
      body: { message: 'Count' },
      headers,
    });
    await stream.closed;

    expect(stream.frames.filter(({ event }) => event === 'token')).toMatchObject([
      { data: { text: 'One two.' } },
    ]);
  });

  it('ends the stream when the run pauses', async () => {
    const agent = await given.agentCalling(await given.tool({ requireApproval: true }));

    using stream = await admin.stream(`${agent.runs}/stream`, { body: { message: 'Go' } });
    await stream.closed;

    expect(stream.frames.at(-1)).toMatchObject({
      event: 'done',
      data: { status: 'PAUSED', approvalIds: [expect.any(String)] },
    });
  });

  it('goes on when the viewer leaves', async () => {
    const released = Promise.withResolvers<void>();
    const agent = await given.agent([{ text: 'Unwatched.', holdUntil: released.promise }]);
    const stream = await admin.stream(`${agent.runs}/stream`, { body: { message: 'Go' } });
    const { data: token } = await stream.until(({ event }) => event === 'token');

    stream[Symbol.dispose]();
    await stream.closed;
    released.resolve();

    expect(await reaches(admin, `${agent.runs}/${token.runId}/status`, 'COMPLETED')).toMatchObject({
      content: 'Unwatched.',
    });
    expect(agent.requests).toMatchObject([{ disconnected: false }]);
  });
});

describe('follow-up turns', () => {
  it('give the model the conversation, tool calls included', async () => {
    const tool = await given.tool({
      handle: (_request, response) => sendJson(response, { stock: 3 }),
    });
    const agent = await given.agentCalling(tool, { item: 'lamp' }, { instructions: 'Be brief.' });
    const first = await admin.make(agent.runs, { message: 'First' });

    const second = await admin.make(agent.runs, { message: 'Second', session_id: first.sessionId });

    expect(second).toMatchObject({ sessionId: first.sessionId, status: 'COMPLETED' });
    expect(agent.requests[2]!.messages).toMatchObject([
      { role: 'system' },
      { role: 'user', content: 'First' },
      {
        role: 'assistant',
        tool_calls: [{ id: 'call_1', function: { arguments: '{"item":"lamp"}' } }],
      },
      { role: 'tool', tool_call_id: 'call_1', content: '{"stock":3}' },
      { role: 'assistant', content: 'Done.' },
      { role: 'user', content: 'Second' },
    ]);
    // The provider used the id call_1 both times, and each is an action of its own.
    expect(new Set(tool.requests.map(({ headers }) => headers['idempotency-key'])).size).toBe(2);
    expect(await eventsOf(admin, first.sessionId, 'message.system')).toHaveLength(1);
  });

  it('open a session under an unused id, whatever its text', async () => {
    const agent = await given.agent([{ text: 'Hi.' }]);
    const sessionId = 'customer 7/票 #1?';

    expect(await admin.make(agent.runs, { message: 'Hi', sessionId })).toMatchObject({ sessionId });
    expect(await admin.read(`/sessions/${encodeURIComponent(sessionId)}`)).toMatchObject({
      id: sessionId,
    });
  });

  it('continue a failed session', async () => {
    const agent = await given.agent([{ status: 400 }, { text: 'Better.' }]);
    const { sessionId, status } = await admin.make(agent.runs, { message: 'One' });
    expect(status).toBe('FAILED');

    expect(await admin.make(agent.runs, { message: 'Two', sessionId })).toMatchObject({
      status: 'COMPLETED',
    });
    expect(await admin.read(`/sessions/${sessionId}`)).toMatchObject({ status: 'COMPLETED' });
  });

  it('start one run when several race for a new session', async () => {
    const agent = await given.agentCalling(await given.tool({ requireApproval: true }));
    const start = () =>
      admin.post(`${agent.runs}/background`, { message: 'Go', sessionId: 'contested' });

    const answers = await Promise.all(Array.from({ length: 6 }, start));

    expect(
      answers.map(({ body }) => body.code ?? 'started').toSorted((a, b) => a.localeCompare(b)),
    ).toEqual([...Array.from({ length: 5 }, () => 'SESSION_BUSY'), 'started']);
  });

  it("are refused in another agent's or another user's session", async () => {
    const [agent, other] = [await given.agent([{ text: 'Hi.' }]), await given.agent([])];
    const [owner, stranger] = [await given.user('member'), await given.user('member')];
    const { sessionId, runId } = await owner.api.make(agent.runs, { message: 'Private' });
    const followUp = { message: 'What was said?', sessionId };

    expect((await owner.api.post(other.runs, followUp)).body).toMatchObject({
      status: 409,
      code: 'WRONG_AGENT',
    });
    expect((await stranger.api.post(agent.runs, followUp)).status).toBe(404);
    expect((await stranger.api.get(`${agent.runs}/${runId}/status`)).status).toBe(404);
    expect((await admin.post(agent.runs, followUp)).status).toBe(403);
    expect(agent.requests).toHaveLength(1);
  });
});

describe('Idempotency-Key', () => {
  it('starts one run for simultaneous repeats', async () => {
    const agent = await given.agent([{ text: 'Once.' }]);
    const start = () => admin.post(agent.runs, { message: 'Go' }, { 'idempotency-key': 'order-1' });

    const answers = await Promise.all([start(), start(), start()]);

    expect(new Set(answers.map(({ text }) => text)).size).toBe(1);
    expect(answers[0].body).toMatchObject({ status: 'COMPLETED' });
    expect(agent.requests).toHaveLength(1);
  });

  it('belongs to one caller and one request', async () => {
    const agent = await given.agent([{ text: 'Hi.' }]);
    const member = await given.user('member');
    const key = { 'idempotency-key': 'order-2' };
    const first = await admin.post(agent.runs, { message: 'Go' }, key);

    expect((await admin.post(agent.runs, { message: 'Other' }, key)).body).toMatchObject({
      status: 409,
      code: 'IDEMPOTENCY_KEY_REUSED',
    });
    const theirs = await member.api.post(agent.runs, { message: 'Go' }, key);
    expect(theirs.body.status).toBe('COMPLETED');
    expect(theirs.body.runId).not.toBe(first.body.runId);
  });
});
