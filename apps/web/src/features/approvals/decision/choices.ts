import type { Approval } from '@signalbox/contracts';
import type { Verdict } from '../api.ts';
import { lookOfApproval, titleOf } from '../looks.ts';
import { describeVotes } from '../progress.ts';

export type Choice = Verdict | 'edit';

/** What the user may do now. Someone who has approved can still change their mind. */
export function choicesOf({ status, canDecide, hasVoted, withheld, gate }: Approval): Choice[] {
  if (status !== 'PENDING' || withheld || !(canDecide || hasVoted)) return [];

  const choices: Choice[] = canDecide ? ['approve', 'reject'] : ['reject'];
  return gate.allowModify ? [...choices, 'edit'] : choices;
}

export function describeAnswer(answer: Approval): string {
  const outcome =
    answer.status === 'PENDING' ? describeVotes(answer) : lookOfApproval(answer).label;
  return `${outcome}: ${titleOf(answer)}`;
}
