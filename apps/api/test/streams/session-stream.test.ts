import { describe, expect, it, vi } from 'vitest';
import type { Stream } from '../support/client.ts';
import { FOREVER } from '../support/scripted-model.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();

function eventsIn(stream: Stream) {
  return stream.frames.filter(({ id }) => id !== undefined);
}

function untilFinished(stream: Stream) {
  return stream.until(({ data }) => data.type === 'run.finished');
}

describe("a session's stream", () => {
  it('gives every event once and in order, the stored ones and then the new ones', async () => {
    const { run, session, approval } = await given.pausedRun();
    using stream = await admin.stream(`${session}/stream`);
    await stream.until(({ data }) => data.type === 'approval.requested');

    await admin.make(`${approval}/approve`);
    await untilFinished(stream);

    const stored = await eventsOf(admin, run.sessionId);
    expect(eventsIn(stream)).toEqual(stored.map((data) => ({ id: String(data.seq), data })));
  });

  it('resumes after Last-Event-ID', async () => {
    const { session, approval } = await given.pausedRun();
    await admin.make(`${approval}/approve`);

    using stream = await admin.stream(`${session}/stream?after=1`, {
      headers: { 'last-event-id': '9' },
    });
    await untilFinished(stream);

    expect(eventsIn(stream).map(({ id }) => id)).toEqual(['10', '11']);
  });

  it('gives a late viewer the answer so far', async () => {
    const agent = await given.agent([
      { text: ['So far, ', '🙂'.repeat(3000), '.'], holdUntil: FOREVER },
    ]);
    using early = await admin.stream(`${agent.runs}/stream`, { body: { message: 'Go' } });
    await early.until(({ data }) => data.text?.endsWith('.'));
    const textIn = ({ frames }: Stream) =>
      frames
        .filter(({ event }) => event === 'token')
        .map(({ data }) => data.text)
        .join('');

    using late = await admin.stream(`/sessions/${early.frames[0]!.data.sessionId}/stream`);
    await late.until(({ data }) => data.text?.endsWith('.'));

    expect(textIn(late)).toBe(`So far, ${'🙂'.repeat(3000)}.`);
    expect(textIn(early)).toBe(textIn(late));
  });

  it('gets through proxies: unbuffered, uncompressed, and never silent for long', async () => {
    const { session } = await given.pausedRun();
    vi.useFakeTimers({ toFake: ['setInterval'] });
    using stream = await admin.stream(`${session}/stream`, {
      headers: { 'accept-encoding': 'gzip' },
    });
    vi.advanceTimersByTime(15_000);
    vi.useRealTimers();

    expect(Object.fromEntries(stream.headers)).toMatchObject({
      'content-type': 'text/event-stream; charset=utf-8',
      'cache-control': 'no-cache, no-transform',
      'x-accel-buffering': 'no',
    });
    expect(stream.headers.has('content-encoding')).toBe(false);
    await expect.poll(() => stream.comments).toEqual(['connected', 'keep-alive']);
  });

  it('refuses with a status code, not with an event', async () => {
    const { agent, run, session } = await given.pausedRun();
    const [member, reviewer] = [await given.user('member'), await given.user('reviewer')];

    const answers = [
      await member.api.get(`${session}/stream`),
      await member.api.get(`/live?sessionId=${run.sessionId}`),
      await reviewer.api.get(`${session}/stream`),
      await admin.get(`${session}/stream`, { 'last-event-id': 'x' }),
      await admin.post('/agents/absent/runs/stream', { message: 'Hi' }),
      await admin.post(`${agent.runs}/stream`, { message: 'Hi', sessionId: run.sessionId }),
    ];

    expect(answers.map(({ body }) => body.status)).toEqual([404, 404, 403, 400, 404, 409]);
  });
});

describe.each([
  ['stream', (id: string) => `/sessions/${id}/stream`],
  ['live', (id: string) => `/live?sessionId=${id}`],
])('an open %s connection', (_name, pathOf) => {
  it.each([
    [
      'is demoted',
      (user: { id: string }) => admin.patch(`/users/${user.id}`, { role: 'member' }),
      404,
    ],
    [
      'is disabled',
      (user: { id: string }) => admin.patch(`/users/${user.id}`, { disabled: true }),
      401,
    ],
    [
      'has their key revoked',
      (user: { keyId: string }) => admin.delete(`/api-keys/${user.keyId}`),
      401,
    ],
  ])('is closed when its user %s, before anything new is sent', async (_how, takeAway, status) => {
    const { run, session, approval } = await given.pausedRun();
    const operator = await given.user('operator');
    using stream = await operator.api.stream(pathOf(run.sessionId));
    await stream.until(({ data }) => data.type === 'approval.requested');

    await takeAway(operator);
    await admin.make(`${approval}/approve`);
    await reaches(admin, session, 'COMPLETED');
    await stream.closed;

    expect(eventsIn(stream).at(-1)!.data.type).toBe('approval.requested');
    expect(stream.frames.at(-1)).toMatchObject({ event: 'problem', data: { status } });
  });
});

describe("a tab's one stream", () => {
  it('names the lists that changed, as far as the user may read them', async () => {
    const reviewer = await given.user('reviewer');
    using stream = await reviewer.api.stream('/live');
    await stream.until(({ event }) => event === 'ready');

    await given.pausedRun();
    await stream.until(({ data }) => data.topic === 'approvals');

    expect(stream.frames.map(({ data }) => data.topic)).not.toContain('sessions');
  });
});
