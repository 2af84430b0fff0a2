import type { SessionEvent } from '@signalbox/contracts';
import { Fragment, type ReactNode } from 'react';
import { Fact } from '../../../ui/facts.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { useCan } from '../../access/index.ts';

interface InstructionsFactProps {
  events: readonly SessionEvent[];
  /** Whose versions need no name before them. */
  ownAgentId?: string;
}

/** Each version of an agent's instructions that a run among these events followed. */
export function InstructionsFact({ events, ownAgentId }: InstructionsFactProps): ReactNode {
  const canOpen = useCan('agents:read');
  const byLabel = new Map(
    events
      .flatMap(({ type, data }) => (type === 'run.started' && data.instructions) || [])
      .map((followed) => {
        const isOwn = followed.agentId === (ownAgentId ?? followed.agentId);
        return [
          `${isOwn ? 'Version' : `${followed.agentId} version`} ${followed.version}`,
          followed,
        ];
      }),
  );
  if (byLabel.size === 0) return null;

  return (
    <Fact label="Instructions">
      {Array.from(byLabel, ([label, { agentId, version }], index) => (
        <Fragment key={label}>
          {index > 0 && ', '}
          {canOpen ? (
            <TextLink to="/agents/$id/instructions" params={{ id: agentId }} search={{ version }}>
              {label}
            </TextLink>
          ) : (
            label
          )}
        </Fragment>
      ))}
    </Fact>
  );
}
