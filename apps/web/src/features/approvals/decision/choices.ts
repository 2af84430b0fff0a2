import type { Approval } from '@signalbox/contracts';
import type { Verdict } from '../api.ts';
import { STATUS_LOOKS, titleOf } from '../looks.ts';
import { describeVotes } from '../progress.ts';

export type Choice = Verdict | 'edit';

/** What the user may do now. Someone who has approved can still change their mind. */
export function choicesOf({ status, canDecide, hasVoted, gate }: Approval): Choice[] {
  if (status !== 'PENDING' || !(canDecide || hasVoted)) return [];

  const choices: Choice[] = canDecide ? ['approve', 'reject'] : ['reject'];
  return gate.allowModify ? [...choices, 'edit'] : choices;
}

/** What approving does, to follow the tool's name. */
export function describeEffect(missingApprovals: number): string {
  if (missingApprovals < 1) return 'will run at once';
  const people = missingApprovals === 1 ? 'person approves' : 'people approve';
  return `will run when ${missingApprovals} more ${people} it`;
}

export function describeAnswer(answer: Approval): string {
  const { status } = answer;
  const outcome = status === 'PENDING' ? describeVotes(answer) : STATUS_LOOKS[status].label;
  return `${outcome}: ${titleOf(answer)}`;
}
