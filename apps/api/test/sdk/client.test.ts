import { describe, expect, it, vi } from 'vitest';
import {
  ApprovalPendingError,
  BlockedError,
  ExactNumber,
  StoppedError,
} from '../../../../packages/sdk/src/index.ts';
import { unique } from '../support/given.ts';
import { signalboxForFile } from '../support/signalbox.ts';
import { aborted, outsideAgent } from './outside-agent.ts';

const { admin } = await signalboxForFile();

const CAP = { action: 'MODIFY', changes: [{ type: 'CAP', field: 'amount', max: 100 }] };
const refundSpy = () => vi.fn((input: { amount: number }) => `Refunded ${input.amount}`);
const failureOf = (work: Promise<unknown>) =>
  work.then(
    () => undefined,
    (error) => error,
  );

describe('guard', () => {
  it('gives the decision with the result of each rule', async () => {
    const { signalbox, rule } = await outsideAgent(admin);
    const tools = [unique('tool')];
    await rule({ name: 'Watch', tools, action: 'AUDIT' });
    await rule({ name: 'Cap', tools, ...CAP });
    await rule({
      name: 'Limit',
      tools,
      action: 'BLOCK',
      when: 'input.amount > 5000',
      reason: 'Too much',
    });

    const capped = await signalbox.guard(tools[0]!, { amount: 900 });
    const blocked = await signalbox.guard(tools[0]!, { amount: 9000 });

    expect(capped).toMatchObject({
      action: 'MODIFY',
      allowed: true,
      input: { amount: 100 },
      modifiedInput: { amount: 100 },
      modifications: [{ field: 'amount' }],
      latencyMs: expect.any(Number),
    });
    expect(capped.rulesTriggered.toSorted()).toEqual(['Cap', 'Watch']);
    expect(capped.results).toContainEqual(
      expect.objectContaining({ ruleName: 'Limit', passed: true }),
    );
    expect(blocked).toMatchObject({
      action: 'BLOCK',
      allowed: false,
      reason: 'Too much',
      ruleName: 'Limit',
      severity: 'HIGH',
      failure: null,
    });
  });

  it("gives an approval's id, which is good for one call later", async () => {
    const agent = await outsideAgent(admin);
    const { signalbox } = agent;
    await agent.rule({ action: 'ESCALATE' });
    const ask = signalbox.agent(() => signalbox.guard('refund', { amount: 900 }));
    const held = await ask();
    const resume = () =>
      signalbox.guard('refund', { amount: 900 }, { approvalId: held.approvalId! });

    expect(held).toMatchObject({ action: 'ESCALATE', allowed: false });
    expect(await resume()).toMatchObject({ action: 'ESCALATE', approvalId: held.approvalId });
    await admin.make(`/approvals/${held.approvalId}/approve`, {});
    const approved = await resume();
    expect(approved).toMatchObject({ action: 'ALLOW', sessionId: held.sessionId });
    const again = await resume();
    expect(again.action).toBe('ESCALATE');
    expect(again.approvalId).not.toBe(held.approvalId);

    signalbox.recordOutcome(approved, { output: 'Sent' });
    expect(await agent.events('tool.finished')).toContainEqual(
      expect.objectContaining({ actionId: held.actionId, status: 'SUCCESS', output: 'Sent' }),
    );
  });

  it("waits, and blocks with the reviewer's reason", async () => {
    const { signalbox, rule, held } = await outsideAgent(admin);
    await rule({ action: 'ESCALATE' });

    const result = signalbox.guard('refund', { amount: 900 }, { wait: true });
    await admin.make(`/approvals/${(await held()).id}/reject`, { reason: 'Paid already' });

    expect(await result).toMatchObject({
      action: 'BLOCK',
      reason: expect.stringContaining('Paid already'),
    });
  });

  it("stops waiting at its timeout or at the caller's signal, and leaves the approval open", async () => {
    const { signalbox, rule, held } = await outsideAgent(admin);
    await rule({ action: 'ESCALATE' });
    const options = { wait: true, callId: 'call_1' };
    const caller = new AbortController();

    const abandoned = failureOf(
      signalbox.guard('refund', {}, { ...options, signal: caller.signal }),
    );
    const { id } = await held();
    caller.abort('No longer needed');

    expect(await abandoned).toBe('No longer needed');
    expect(await signalbox.guard('refund', {}, { ...options, waitTimeoutMs: 50 })).toMatchObject({
      action: 'BLOCK',
      failure: 'APPROVAL_TIMEOUT',
      approvalId: id,
    });
    expect(await held()).toMatchObject({ id });
  });

  it('blocks a bad key or input even if it may fail open', async () => {
    const { signalbox } = await outsideAgent(admin, { onUnreachable: 'allow', key: 'not-a-key' });

    expect(await signalbox.guard('refund', {})).toMatchObject({
      action: 'BLOCK',
      failure: 'REFUSED',
    });
    for (const input of [{ amount: NaN }, { text: 'é'.repeat(3e6) }, ['a list']]) {
      expect(await signalbox.guard('refund', input)).toMatchObject({
        action: 'BLOCK',
        failure: 'INVALID_INPUT',
      });
    }
  });
});

describe('a guarded tool', () => {
  it('runs once with the edited input, whose long numbers stay exact', async () => {
    const agent = await outsideAgent(admin);
    await agent.rule({ action: 'ESCALATE' });
    const pay = vi.fn((input: { id: bigint; due: Date; rate: unknown }) => input.id);
    const due = new Date(0);

    const paid = agent.signalbox.tool(pay, { name: 'pay' })({
      id: 9007199254740993n,
      due,
      rate: 1,
    });
    const approval = `/approvals/${(await agent.held()).id}`;
    expect((await admin.get(approval)).text).toContain('"id":9007199254740993');
    const edit = `{"id":9007199254740995,"due":"${due.toJSON()}","rate":0.1234567890123456789}`;
    await admin.make(`${approval}/approve`, `{"arguments":${edit}}`);

    expect(await paid).toBe(9007199254740995n);
    expect(pay.mock.calls).toEqual([
      [{ id: 9007199254740995n, due, rate: new ExactNumber('0.1234567890123456789') }],
    ]);
    expect(JSON.stringify(await agent.events('tool.finished'))).toContain(
      '"output":9007199254740995',
    );
  });

  it("runs what was approved, though the caller's object has changed since", async () => {
    const { signalbox, rule, held } = await outsideAgent(admin);
    await rule({ action: 'ESCALATE' });
    const input = { amount: 5 };

    const refunded = signalbox.tool(refundSpy(), { name: 'refund' })(input);
    input.amount = 5000;
    await admin.make(`/approvals/${(await held()).id}/approve`, {});

    expect(await refunded).toBe('Refunded 5');
  });

  it('can throw instead of waiting, and be resumed once', async () => {
    const agent = await outsideAgent(admin);
    await agent.rule({ action: 'ESCALATE' });
    const spy = refundSpy();
    const refund = agent.signalbox.tool(spy, { name: 'refund', wait: false });

    const held = await failureOf(agent.signalbox.agent(() => refund({ amount: 900 }))());
    expect(held).toBeInstanceOf(ApprovalPendingError);
    await admin.make(`/approvals/${held.approvalId}/approve`, { arguments: { amount: 90 } });

    expect(await refund.resume(held.approvalId, { amount: 900 })).toBe('Refunded 90');
    expect(await agent.session()).toMatchObject({ status: 'COMPLETED' });
    await expect(refund.resume(held.approvalId, { amount: 900 })).rejects.toThrow(BlockedError);
    expect(spy).toHaveBeenCalledOnce();
  });

  it('needs two approvals for two calls to which the model gave one id', async () => {
    const { signalbox, rule, pending } = await outsideAgent(admin);
    await rule({ action: 'ESCALATE' });
    const spy = refundSpy();

    const calls = [1, 2].map(() =>
      failureOf(signalbox.run('refund', { amount: 5 }, spy, { callId: 'call_1' })),
    );
    await expect.poll(pending).toHaveLength(2);
    const [first, second] = await pending();
    await admin.make(`/approvals/${first.id}/approve`, {});
    await admin.make(`/approvals/${second.id}/reject`, {});
    await Promise.all(calls);

    expect(spy).toHaveBeenCalledOnce();
  });
});

describe('wrappers', () => {
  it('record a tree in one session, with the name of the nearest agent', async () => {
    const agent = await outsideAgent(admin);
    const { signalbox } = agent;
    const rank = signalbox.trace(
      function rank(a: number, b: number) {
        return a + b;
      },
      { kind: 'retriever' },
    );
    const search = signalbox.tool(({ query }: { query: string }) => `${query} ${rank(1, 2)}`, {
      name: 'search',
    });
    const research = signalbox.agent(() => search({ query: 'terms' }), { name: 'research' });
    const ask = signalbox.trace(
      async () => {
        signalbox.recordModelCall({
          provider: 'openai',
          usage: { inputTokens: 1000, outputTokens: 50 },
        });
        return 'An answer';
      },
      { kind: 'llm', name: 'gpt-4.1-mini' },
    );
    const support = signalbox.agent(
      async (request: string) => {
        signalbox.recordMessage(request);
        return [await ask(), await research()];
      },
      { name: 'support', tags: ['v2'], metadata: { tier: 'gold' } },
    );

    expect(await support('Hello')).toEqual(['An answer', 'terms 3']);

    const [ranked, researched, top] = await agent.events('span.finished');
    const [searched] = await agent.events('tool.requested');
    const under = ({ span }: any, agentName: string) => ({ parentId: span.id, agentName });
    expect(top).toMatchObject({
      kind: 'AGENT',
      input: 'Hello',
      span: { tags: ['v2'], metadata: { tier: 'gold' } },
    });
    expect(researched).toMatchObject({ output: 'terms 3', span: under(top, 'research') });
    expect(searched).toMatchObject({
      arguments: { query: 'terms' },
      span: under(researched, 'research'),
    });
    expect(ranked).toMatchObject({
      kind: 'RETRIEVER',
      name: 'rank',
      input: [1, 2],
      output: 3,
      span: under(searched, 'research'),
    });
    expect(await agent.events('message.assistant')).toMatchObject([
      {
        model: 'gpt-4.1-mini',
        text: 'An answer',
        costUsd: expect.any(Number),
        span: under(top, 'support'),
      },
    ]);
    expect(await agent.session()).toMatchObject({
      status: 'COMPLETED',
      title: 'Hello',
      modelCalls: 1,
      toolCalls: 1,
    });
    expect(agent.warnings).toEqual([]);
  });

  it('give concurrent runs their own sessions, and take a given one up again', async () => {
    const { signalbox } = await outsideAgent(admin);
    const chat = signalbox.agent(
      async (_thread?: string) => (await signalbox.guard('search', {})).sessionId,
      { sessionId: (thread) => thread },
    );
    const thread = unique('thread/ü');

    const ids = await Promise.all([chat(), chat(), chat(thread)]);
    expect(new Set(ids).size).toBe(3);
    expect([ids[2], await chat(thread)]).toEqual([thread, thread]);
    await signalbox.flush();
    expect(await admin.read(`/sessions/${encodeURIComponent(thread)}`)).toMatchObject({
      status: 'COMPLETED',
      toolCalls: 2,
    });
    expect(() => chat('')).toThrow('A session id is');
  });

  it('follow an async generator to its end', async () => {
    const agent = await outsideAgent(admin);
    const stream = agent.signalbox.agent(async function* () {
      yield 'first';
      yield (await agent.signalbox.guard('search', {})).action;
    });

    expect(await Array.fromAsync(stream())).toEqual(['first', 'ALLOW']);
    expect(await agent.session()).toMatchObject({ status: 'COMPLETED', toolCalls: 1 });
  });

  it('record an error and throw the same one', async () => {
    const agent = await outsideAgent(admin);
    const { signalbox } = agent;
    const error = new RangeError('No such order');
    const parse = signalbox.trace(() => {
      throw error;
    });
    const lookUp = signalbox.tool(parse, { name: 'look_up' });

    expect(await failureOf(signalbox.agent(() => lookUp())())).toBe(error);

    const failed = { error: 'No such order' };
    expect(await agent.events('span.finished')).toMatchObject([failed, failed]);
    expect(await agent.events('tool.finished')).toMatchObject([{ status: 'ERROR', ...failed }]);
    expect(await agent.session()).toMatchObject({ status: 'FAILED' });
  });

  it('keep out of the ledger what must not be captured', async () => {
    const agent = await outsideAgent(admin, { captureMessages: false });
    const { signalbox } = agent;
    const hidden = { captureInput: false, captureOutput: false };
    const echo = (input: object) => input;

    await signalbox.agent(async (text: string) => {
      signalbox.recordMessage(text);
      signalbox.recordModelCall({ text, thinking: text, usage: { inputTokens: 7 } });
      signalbox.trace(echo, hidden)({ text });
      signalbox.trace(echo, { ...hidden, kind: 'tool' })({ text });
      return signalbox.tool(echo, hidden)({ text });
    })('confidential');

    expect(JSON.stringify(await agent.events())).not.toContain('confidential');
    expect(await agent.events('message.assistant')).toMatchObject([{ usage: { inputTokens: 7 } }]);
    expect(await agent.session()).toMatchObject({ toolCalls: 2 });
  });

  it('lose nothing else over a value or an event that does not fit', async () => {
    const agent = await outsideAgent(admin);
    const { signalbox } = agent;
    const circular: Record<string, unknown> = { kept: 1 };
    circular.self = circular;
    const deep = JSON.parse(`${'['.repeat(200)}${']'.repeat(200)}`);
    const echo = signalbox.trace((value: unknown) => value, {
      name: 'n'.repeat(300),
      metadata: circular,
    });

    for (const value of [circular, 'x'.repeat(5e6), deep, 'a\0b\ud800'])
      expect(echo(value)).toBe(value);
    signalbox.recordModelCall({ usage: { inputTokens: -1 } });
    signalbox.recordMessage('y'.repeat(5e6));

    expect(await agent.events('span.finished')).toMatchObject([
      { output: { kept: 1, self: '[Not recorded: a circular reference]' } },
      { output: '[Not recorded: it is longer than 250000 characters]' },
      { output: expect.any(Array) },
      { output: expect.any(String) },
    ]);
    expect(await agent.events('message.user')).toHaveLength(1);
    expect(signalbox.droppedEvents).toBe(1);
    expect(agent.warnings).toEqual([expect.stringContaining('inputTokens')]);
  });
});

describe('a stop', () => {
  it('reaches running code as an abort signal', async () => {
    const agent = await outsideAgent(admin);
    const { signalbox } = agent;

    const ended = failureOf(signalbox.agent(() => aborted(signalbox.signal))());
    const { id } = await agent.session();
    await admin.make(`/sessions/${id}/terminate`, { reason: 'Wrong customer' });

    expect(await ended).toBeInstanceOf(StoppedError);
    expect(await ended).toMatchObject({
      sessionId: id,
      message: expect.stringContaining('Wrong customer'),
    });
    expect(await agent.session()).toMatchObject({ status: 'TERMINATED' });
  });

  it('ends the wait for an approval', async () => {
    const { signalbox, rule, held } = await outsideAgent(admin);
    await rule({ action: 'ESCALATE' });
    const spy = refundSpy();
    const refund = signalbox.tool(spy, { name: 'refund' });

    const ended = signalbox.agent(async () => [
      await failureOf(refund({ amount: 1 })),
      signalbox.signal.aborted,
    ])();
    await admin.make(`/sessions/${(await held()).sessionId}/terminate`, {});

    expect(await ended).toEqual([expect.any(StoppedError), true]);
    expect(spy).not.toHaveBeenCalled();
  });

  it('follows at the next call from usage that spends the budget, until that is lifted', async () => {
    const { id, signalbox } = await outsideAgent(admin);
    const budget = await admin.make('/budgets', {
      scope: 'AGENT',
      scopeId: id,
      period: 'MONTHLY',
      limitTokens: 100,
    });
    const refund = signalbox.tool(refundSpy(), { name: 'refund' });

    const spend = signalbox.agent(() => {
      signalbox.recordModelCall({ usage: { inputTokens: 500 } });
      return refund({ amount: 1 });
    });

    await expect(spend()).rejects.toThrow(StoppedError);
    await admin.delete(`/budgets/${budget.id}`);
    expect(await spend()).toBe('Refunded 1');
  });
});
