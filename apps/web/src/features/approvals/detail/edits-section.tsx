import type { Approval } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { findChanges } from '../../../ui/values/value-changes.ts';
import { ValueDiff } from '../../../ui/values/value-diff.tsx';
import { approvalContextQuery } from '../api.ts';
import { containsMask } from '../masks.ts';

/** How the arguments differ from the agent's own, once a reviewer has edited them. */
export function EditsSection({ approval }: { approval: Approval }): ReactNode {
  const schema = useQuery(approvalContextQuery(approval.id)).data?.inputSchema ?? undefined;
  if (approval.proposedArguments === null) return null;

  const changes = findChanges(approval.proposedArguments, approval.arguments, schema);
  // A reviewer's output counts as an edit, and has a place of its own.
  if (changes.length === 0 && approval.replacement) return null;

  const found = changes.length > 0 ? 'Compared with' : 'No difference shows from';
  const caveat = containsMask(approval.arguments) ? ' A replaced secret does not show.' : '';

  return (
    <Section title="Edits" hint={`${found} what ${approval.agentName} proposed.${caveat}`}>
      {changes.length > 0 && <ValueDiff changes={changes} />}
    </Section>
  );
}
