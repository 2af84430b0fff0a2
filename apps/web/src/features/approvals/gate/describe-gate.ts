import type { Approval, Gate } from '@signalbox/contracts';
import { plural } from '../../../lib/format.ts';
import { contentName } from '../wording.ts';

type NameOfGroup = (id: string) => string;

const UNITS = [
  [86_400, 'day'],
  [3600, 'hour'],
  [60, 'minute'],
] as const;

/** A gate in a few sentences. It also reads one that is only half filled in. */
export function describeGate(
  gate: Gate,
  nameOfGroup: NameOfGroup,
  kind: Approval['kind'] = 'TOOL_CALL',
): string {
  const edits = `Reviewers ${gate.allowModify ? 'may' : 'cannot'} edit the ${contentName({ kind })}.`;
  return [describeQuorum(gate, nameOfGroup), edits, describeTimeout(gate, nameOfGroup)].join(' ');
}

function describeQuorum(gate: Gate, nameOfGroup: NameOfGroup): string {
  const { requiredApprovals, reviewerGroupId, excludeRequester } = gate;
  const isAlone = requiredApprovals === 1;

  const people = isAlone ? 'One reviewer' : `${requiredApprovals} different reviewers`;
  const group = reviewerGroupId ? ` from ${nameOfGroup(reviewerGroupId)}` : '';
  const exception = excludeRequester ? ', not counting whoever asked,' : '';
  const veto = isAlone ? '' : ', and one rejection is final';
  return `${people}${group}${exception} must approve${veto}.`;
}

function describeTimeout(gate: Gate, nameOfGroup: NameOfGroup): string {
  const { timeoutAction, timeoutSeconds, escalationGroupId, escalationTimeoutSeconds } = gate;
  if (timeoutAction === null)
    return "A request waits until someone decides, or an outside agent's for a day.";

  const wait = timeoutSeconds === null ? 'in time' : `within ${inWords(timeoutSeconds)}`;
  const start = `If it is not decided ${wait}, a request`;
  if (timeoutAction === 'AUTO_APPROVE') return `${start} is approved automatically.`;
  if (timeoutAction === 'AUTO_REJECT') return `${start} expires and nothing runs.`;

  const group = escalationGroupId ? nameOfGroup(escalationGroupId) : 'another group';
  const end =
    escalationTimeoutSeconds === null
      ? 'then waits until someone decides'
      : `expires ${inWords(escalationTimeoutSeconds)} later`;
  return `${start} is escalated to ${group}, and ${end}.`;
}

/** In the largest unit that needs no rounding. */
function inWords(seconds: number): string {
  const [size, unit] = UNITS.find(([each]) => seconds % each === 0) ?? [1, 'second'];
  return plural(seconds / size, unit);
}
