import { DELEGATION_TOOLS, type TeamStrategy } from '@signalbox/contracts';
import { oneLine } from '../../platform/index.ts';
import type { Team } from './rosters.ts';

const DUTIES: Record<TeamStrategy, string> = {
  COORDINATOR:
    `You lead a team. Split the request into subtasks, and give each to a member with ${DELEGATION_TOOLS.COORDINATOR}. ` +
    'Delegate subtasks that do not depend on one another in the same turn. ' +
    'Then write the answer from their results.',
  ROUTER:
    `You route requests. Call ${DELEGATION_TOOLS.ROUTER} once, for the member who suits the latest request best. ` +
    'That member answers it, so never answer it yourself.',
};

/** A team's instructions, followed by its duty and its members. */
export function briefingOf(instructions: string, { strategy, members }: Team): string {
  const listed = members.map(({ id, name, description }) =>
    oneLine(`- ${id} (${name})${description && `: ${description}`}`),
  );
  return `${instructions}\n\n${DUTIES[strategy]}\n\nThe members:\n${listed.join('\n')}`.trim();
}
