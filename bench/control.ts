import { EventEmitter, once } from 'node:events';
import type { QueuedRun, Run } from '../packages/contracts/src/index.ts';
import type { Client } from '../apps/api/test/support/client.ts';
import { sendJson } from '../apps/api/test/support/loopback.ts';
import { FOREVER } from '../apps/api/test/support/scripted-model.ts';
import type { Measure } from './compare.ts';
import type { Stage } from './stage.ts';

/** From sending the approval until the tool's server has the request. */
export async function approvalToTool({ admin, given }: Stage): Promise<Measure> {
  const seen = new EventEmitter();
  const tool = await given.tool({
    requireApproval: true,
    handle: (_request, response) => {
      seen.emit('request', performance.now());
      sendJson(response, { ok: true });
    },
  });
  const agent = await given.agentCalling(tool, { amount: 40 });
  const { api: reviewer } = await given.user('reviewer');

  return async () => {
    const run = (await admin.make(agent.runs, { message: 'Refund the order' })) as Run;
    const elapsed = await timeUntil(once(seen, 'request'), () =>
      reviewer.make(`/approvals/${run.approvalIds[0]}/approve`, { note: 'Approved' }),
    );
    await untilEvent(admin, run.sessionId, 'run.finished');
    return elapsed;
  };
}

/** From sending the termination until the model's server sees its connection close. */
export async function terminateToDisconnect({ admin, given }: Stage): Promise<Measure> {
  const seen = new EventEmitter();
  const onDisconnect = (): boolean => seen.emit('disconnect', performance.now());
  const agent = await given.agent([{ text: 'On and on ', holdUntil: FOREVER, onDisconnect }]);
  const { api: operator } = await given.user('operator');

  return async () => {
    const run = (await admin.make(`${agent.runs}/background`, { message: 'Go' })) as QueuedRun;
    await untilEvent(admin, run.sessionId, 'token');
    const elapsed = await timeUntil(once(seen, 'disconnect'), () =>
      operator.make(`/sessions/${run.sessionId}/terminate`, {}),
    );
    await untilEvent(admin, run.sessionId, 'message.assistant');
    return elapsed;
  };
}

async function timeUntil(
  effect: Promise<unknown[]>,
  send: () => Promise<unknown>,
): Promise<number> {
  const sentAt = performance.now();
  const [[seenAt]] = await Promise.all([effect, send()]);
  return Number(seenAt) - sentAt;
}

export async function untilEvent(api: Client, sessionId: string, type: string): Promise<void> {
  using stream = await api.stream(`/sessions/${sessionId}/stream`);
  await stream.until(({ event, data }) => (event ?? (data as { type: string }).type) === type);
}
