import type { ServerResponse } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { sendJson, startLoopback } from '../../../apps/api/test/support/loopback.ts';
import { Signalbox, type SignalboxOptions } from './index.ts';

interface Request {
  path: string;
  body: any;
  at: number;
}

const ALLOW = { action: 'ALLOW', results: [], modifiedInput: null };
const HELD = { ...ALLOW, action: 'ESCALATE', approvalId: 'approval-1', sessionId: 'session-1' };

/** A client of a stand-in for the server, which fails in ways that the real one cannot be made to. */
async function connect(
  answer: (response: ServerResponse, request: Request, count: number) => unknown,
  options: SignalboxOptions = {},
) {
  const requests: Request[] = [];
  const warnings: string[] = [];
  const server = await startLoopback(({ url, body }, response) => {
    if (url.endsWith('/watch')) return undefined;
    const request = { path: url, body: body && JSON.parse(body), at: performance.now() };
    return answer(response, request, requests.push(request));
  });
  const onWarning = (warning: string) => warnings.push(warning);
  const signalbox = new Signalbox({
    url: server.url,
    key: 'k',
    timeoutMs: 30_000,
    onWarning,
    ...options,
  });
  onTestFinished(async () => {
    await signalbox.close(1);
    await server[Symbol.asyncDispose]();
  });
  const texts = () => requests.flatMap(({ body }) => body.events ?? []).map(({ text }) => text);
  return { signalbox, requests, warnings, texts };
}

const unavailable = (response: ServerResponse) =>
  sendJson(response, { detail: 'No database' }, 503);
const fine = (response: ServerResponse) => sendJson(response, {});

describe('a check', () => {
  it('is repeated unchanged when its answer is lost', async () => {
    const { signalbox, requests } = await connect((response, _request, count) =>
      count === 1 ? response.destroy() : sendJson(response, ALLOW),
    );

    expect(await signalbox.guard('refund', {})).toMatchObject({ allowed: true, failure: null });
    expect(requests[0]!.body.callId).toBeTruthy();
    expect(requests[1]!.body).toEqual(requests[0]!.body);
  });

  it.each([
    ['block', 'BLOCK', 'refund is blocked.'],
    ['allow', 'ALLOW', 'refund runs unchecked.'],
  ] as const)('follows onUnreachable: %s', async (onUnreachable, action, warning) => {
    const { signalbox, warnings } = await connect(unavailable, { onUnreachable });

    expect(await signalbox.guard('refund', {})).toMatchObject({ action, failure: 'UNREACHABLE' });
    expect(warnings).toEqual([`${warning} Signalbox answered 503: No database`]);
  });

  it('blocks when the server stays silent', async () => {
    const { signalbox } = await connect(() => {});

    expect(await signalbox.guard('refund', {}, { timeoutMs: 20 })).toMatchObject({
      action: 'BLOCK',
      reason: expect.stringContaining('no answer within'),
    });
  });

  it.each([
    ['a rate limit', 429, '{"detail":"Slow down"}'],
    ['a web page', 200, '<html>'],
    ['JSON that is no decision', 200, '{"ok":true}'],
  ])('never takes %s for an outage', async (_what, status, body) => {
    const { signalbox } = await connect((response) => sendJson(response, body, status), {
      onUnreachable: 'allow',
    });

    expect(await signalbox.guard('refund', {})).toMatchObject({
      action: 'BLOCK',
      failure: 'REFUSED',
    });
  });

  it('never lets a held call run because of an outage', async () => {
    const { signalbox } = await connect(
      (response, _request, count) =>
        count === 1 ? sendJson(response, HELD) : unavailable(response),
      { onUnreachable: 'allow' },
    );

    const waited = await signalbox.guard('refund', {}, { wait: true, waitTimeoutMs: 50 });
    const resumed = await signalbox.guard('refund', {}, { approvalId: HELD.approvalId });

    expect(waited).toMatchObject({ action: 'BLOCK', failure: 'APPROVAL_TIMEOUT' });
    expect(resumed).toMatchObject({ action: 'BLOCK', failure: 'UNREACHABLE' });
  });

  it('waits on through an outage, and for a second approval', async () => {
    const answers = [HELD, null, {}, { ...HELD, approvalId: 'approval-2' }, {}, ALLOW];
    const { signalbox, requests } = await connect((response, _request, count) =>
      answers[count - 1] ? sendJson(response, answers[count - 1]) : unavailable(response),
    );

    expect(await signalbox.guard('refund', {}, { wait: true })).toMatchObject({ allowed: true });
    expect(requests[4]!.path).toContain('/approvals/approval-2?wait=');
    expect(requests[5]!.body.approvalId).toBe('approval-2');
  });
});

describe('events', () => {
  it('are sent again with the same ids, and not before Retry-After', async () => {
    const { signalbox, requests } = await connect((response, _request, count) =>
      count === 1 ? unavailable(response.setHeader('retry-after', '1')) : fine(response),
    );
    signalbox.recordMessage('one');

    expect(await signalbox.flush()).toBe(true);
    expect(requests[1]!.body).toEqual(requests[0]!.body);
    // A lower bound, which a slow machine cannot break. Without the header it would be 200 at most.
    expect(requests[1]!.at - requests[0]!.at).toBeGreaterThan(600);
    expect(signalbox.droppedEvents).toBe(0);
  });

  it('go out by themselves, in order, in batches that the server takes', async () => {
    const { signalbox, requests, texts } = await connect(fine);
    const sent = Array.from({ length: 1500 }, (_, index) => String(index));
    sent.push(...Array.from({ length: 20 }, () => 'x'.repeat(240_000)));
    for (const text of sent) signalbox.recordMessage(text);

    await expect.poll(() => texts().length).toBe(sent.length);
    expect(texts()).toEqual(sent);
    expect(requests[0]!.body.events).toHaveLength(1000);
    expect(Math.max(...requests.map(({ body }) => JSON.stringify(body).length))).toBeLessThan(1e6);
  });

  it.each([{ maxBufferedEvents: 2 }, { maxBufferedBytes: 200 }])(
    'beyond %o are dropped, counted and warned of',
    async (limit) => {
      const { signalbox, warnings, texts } = await connect(fine, limit);
      for (const text of ['a', 'b', 'c', 'd', 'e']) signalbox.recordMessage(text);
      await signalbox.flush();
      signalbox.recordMessage('f');
      await signalbox.flush();

      expect(texts()).toEqual(['a', 'b', 'f']);
      expect(signalbox.droppedEvents).toBe(3);
      expect(warnings).toEqual([
        'Dropped 1 event. The buffer is full.',
        'Dropped 2 events. The buffer is full.',
      ]);
    },
  );

  it('are kept through an outage until close gives them up', async () => {
    const { signalbox } = await connect(unavailable);
    signalbox.recordMessage('one');

    expect(await signalbox.flush(20)).toBe(false);
    expect(signalbox.droppedEvents).toBe(0);
    await signalbox.close(20);
    expect(signalbox.droppedEvents).toBe(1);
  });
});

it.each([
  [{ key: '' }, 'SIGNALBOX_AGENT_KEY'],
  [{ key: 'two\nlines' }, 'characters that no key has'],
  [{ url: 'signalbox:4400' }, 'must be an http:// or https:// address'],
  [{ timeoutMs: NaN }, 'timeoutMs must be a number above 0'],
  [{ onUnreachable: 'open' as 'allow' }, 'onUnreachable must be'],
])('refuses the settings %o', (options, message) => {
  expect(() => new Signalbox({ key: 'k', ...options })).toThrow(message);
});
