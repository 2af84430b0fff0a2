import { Button, Text } from '@mantine/core';
import type { Agent } from '@signalbox/contracts';
import { IconPlayerPause } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import { resumeAgent } from '../api.ts';

export function PausedBadge({ agent }: { agent: Agent }): ReactNode {
  return agent.paused && <StatusBadge label="Paused" tone="waiting" icon={IconPlayerPause} />;
}

/** Nothing unless the agent is paused. */
export function PausedBanner({ agent }: { agent: Agent }): ReactNode {
  const canResume = useCan('sessions:terminate');
  const resuming = useMutation({ mutationFn: resumeAgent });
  if (!agent.paused) return null;

  const { by, since, reason } = agent.paused;
  const resumeButton = (
    <Button
      variant="default"
      flex="none"
      loading={resuming.isPending}
      onClick={() => resuming.mutate(agent.id)}
    >
      Resume
    </Button>
  );

  return (
    <Notice banner tone="waiting" action={canResume && resumeButton}>
      <b>
        {agent.kind === 'HOSTED' ? 'This agent starts no runs.' : 'This agent’s calls are blocked.'}
      </b>{' '}
      {by} paused it <TimeAgo time={since} />
      {reason ? `: ${reason}` : '.'}
      {resuming.error && (
        <Text role="alert" c="var(--stopped)">
          It is still paused. {resuming.error.message}
        </Text>
      )}
    </Notice>
  );
}
