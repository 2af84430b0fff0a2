import { setTimeout as delay } from 'node:timers/promises';
import { runSql } from '../apps/api/test/support/install.ts';
import type { Approval, Run } from '../packages/contracts/src/index.ts';
import { timed, type Measure } from './compare.ts';
import type { Stage } from './stage.ts';

const CALLS_PER_RUN = 100;
const PRIORITIES = ['LOW', 'MEDIUM', 'HIGH', 'CRITICAL'];

/** Fills the queue through real runs, and times its first page for a reviewer. */
export async function firstPage(
  { admin, given, databaseUrl }: Stage,
  pending: number,
): Promise<Measure> {
  const tools = await Promise.all(PRIORITIES.map((priority) => given.tool({ gate: { priority } })));
  const calls = Array.from({ length: CALLS_PER_RUN }, (_unused, index) => ({
    name: tools[index % tools.length]?.name ?? '',
    arguments: { order: `A-${index}`, amount: 40 },
  }));
  const agent = await given.agent([{ calls }], { tools });
  for (let raised = 0; raised < pending; raised += CALLS_PER_RUN)
    await admin.make(agent.runs, { message: 'Refund them' });

  // A real queue fills slowly enough for autovacuum to have done this.
  await runSql(databaseUrl, 'VACUUM ANALYZE');
  const { api: reviewer } = await given.user('reviewer');
  return timed(() => reviewer.read('/approvals'));
}

/** How many milliseconds after its deadline each of these requests expired. */
export async function latenessOfDeadlines(
  { admin, given }: Stage,
  count: number,
): Promise<number[]> {
  // Too far off for a timer in memory, so it is met as it would be after a restart.
  const agent = await given.agentCalling(await given.tool({ gate: { timeoutSeconds: 44 } }));
  const ids: string[] = [];
  while (ids.length < count) {
    ids.push(...((await admin.make(agent.runs, { message: 'Go' })) as Run).approvalIds);
    await delay(70);
  }

  const lateness: number[] = [];
  for (const id of ids) {
    const { decidedAt, expiresAt } = (await admin.read(`/approvals/${id}?wait=120`)) as Approval;
    lateness.push(Date.parse(decidedAt ?? '') - Date.parse(expiresAt ?? ''));
  }
  return lateness;
}
