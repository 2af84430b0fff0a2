import type { Approval } from '@signalbox/contracts';
import type { Dice } from './dice.ts';
import type { Surroundings } from './errands.ts';
import { PROPOSED_AMOUNT } from './stand-ins.ts';

const LOOK_EVERY_MS = 500;

/** Approves, edits or rejects what is pending, until the soak ends. */
export async function review(dice: Dice, around: Surroundings): Promise<never> {
  for (;;) {
    const { content } = await around.caller.ask((api) => api.get('/approvals'));
    const waiting = (content as Approval[]).filter(({ tool }) => tool !== 'wire');
    await Promise.all(waiting.map((approval) => decide(approval, dice, around)));
    await around.caller.pause(LOOK_EVERY_MS);
  }
}

async function decide(
  { id: approvalId, sessionId, kind }: Approval,
  dice: Dice,
  { caller, journal }: Surroundings,
): Promise<void> {
  const choice = dice.pick(['approve', 'approve', 'edit', 'reject']);
  const isEdit = choice === 'edit' && kind === 'TOOL_CALL';
  const amount = isEdit ? dice.between(1, PROPOSED_AMOUNT - 1) : PROPOSED_AMOUNT;
  if (choice !== 'reject') journal.consents.push({ sessionId, amount, at: Date.now() });

  const path = `/approvals/${approvalId}`;
  const { arguments: proposed } = await caller.ask((api) => api.get(path));
  const body = isEdit ? { arguments: { ...proposed, amount } } : {};
  const route = choice === 'reject' ? 'reject' : 'approve';
  // A repeat finds it decided if only the answer to the first was lost.
  await caller.ask((api) => api.post(`${path}/${route}`, body), 'ALREADY_DECIDED');

  const status = choice === 'reject' ? 'REJECTED' : 'APPROVED';
  journal.receipts.push({ sessionId, type: 'approval.decided', data: { approvalId, status } });
}
