import type { Agent, Schedule } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { TextLink } from '../../ui/link.tsx';
import { useCan } from '../access/index.ts';
import { agentsQuery } from '../agents/index.ts';
import { WorkflowLink } from '../ledger/index.ts';

/** To the agent, workflow or suite that a schedule runs. */
export function TargetLink({ schedule }: { schedule: Schedule }): ReactNode {
  const { targetType, targetId, targetName } = schedule;
  const canOpenAgent = useCan('agents:read');
  const canOpenSuite = useCan('checks:read');
  if (targetType === 'WORKFLOW') return <WorkflowLink id={targetId} name={targetName} />;
  const isSuite = targetType === 'SUITE';
  if (!(isSuite ? canOpenSuite : canOpenAgent)) return targetName;

  return (
    <TextLink to={isSuite ? '/checks/$id' : '/agents/$id'} params={{ id: targetId }}>
      {targetName}
    </TextLink>
  );
}

/** Set while the schedule's agent is paused, which makes it skip every due time. */
export function useAgentPause({ targetType, targetId }: Schedule): Agent['paused'] {
  const { data: agents } = useQuery({ ...agentsQuery, enabled: useCan('agents:read') });
  if (targetType !== 'AGENT') return null;
  return agents?.find(({ id }) => id === targetId)?.paused ?? null;
}
