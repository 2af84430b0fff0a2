import { Group, Text, Title } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Labels, useCan } from '../../access/index.ts';
import { WorkflowLink } from '../../ledger/index.ts';
import { approvalContextQuery } from '../api.ts';
import { lookOfApproval, titleOf } from '../looks.ts';
import { ProgressBadges } from '../progress-badges.tsx';
import { isWorkflowsOwn, onBehalfOf } from '../wording.ts';

export function RequestHeading({ approval }: { approval: Approval }): ReactNode {
  return (
    <div>
      <Group gap="xs" mb={4}>
        <Title order={2}>{titleOf(approval)}</Title>
        <StatusBadge {...lookOfApproval(approval)} />
        <ProgressBadges approval={approval} />
        <Labels labels={approval.labels} />
        {approval.workflow && <RunLink runId={approval.workflow.runId} />}
      </Group>
      <Text size="md" style={{ overflowWrap: 'anywhere' }}>
        <Asker approval={approval} /> <Wish approval={approval} />
        {onBehalfOf(approval)}.
      </Text>
      <Text c="dimmed" lineClamp={4}>
        {approval.toolDescription}
      </Text>
    </div>
  );
}

function RunLink({ runId }: { runId: string }): ReactNode {
  const canReview = useCan('approvals:review');
  const canReadAll = useCan('sessions:read:all');
  if (!canReview && !canReadAll) return null;

  return (
    <TextLink to="/workflows/runs/$runId" params={{ runId }} ml="auto">
      Open the run
    </TextLink>
  );
}

function Asker({ approval }: { approval: Approval }): ReactNode {
  const { agentName, workflow } = approval;
  if (workflow === null) return agentName;

  const link = <WorkflowLink inSentence id={workflow.id} name={workflow.name} />;
  if (isWorkflowsOwn(approval)) return <>The workflow {link}</>;
  return (
    <>
      {agentName}, in the workflow {link},
    </>
  );
}

function Wish({ approval }: { approval: Approval }): ReactNode {
  const { id, kind, status, tool } = approval;
  const source = useQuery(approvalContextQuery(id)).data?.source;
  const isPending = status === 'PENDING';

  if (kind === 'STEP') return `${isPending ? 'is paused' : 'paused'} at “${tool}” in a run`;
  return (
    <>
      {isPending ? 'wants' : 'asked'} to call <code>{tool}</code>
      {source && (
        <>
          {' '}
          at <code>{source}</code>
        </>
      )}
    </>
  );
}
