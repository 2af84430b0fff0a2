import { Group, Text, Title } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { labelOf, optionsByName } from '../../../lib/options.ts';
import { CopyableId } from '../../../ui/copy-button.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { groupsQuery } from '../../access/index.ts';
import { approvalQuery } from '../api.ts';
import { PRIORITY_LOOKS, STATUS_LOOKS, titleOf } from '../looks.ts';
import { ArgumentsSection } from './arguments-section.tsx';
import { ContextSections } from './context-sections.tsx';
import { DecisionBar } from './decision-bar.tsx';

interface ApprovalDetailProps {
  id: string;
  /** The request that follows it in the queue. */
  next: Approval | undefined;
  onDecided: (next: Approval | undefined) => void;
}

export function ApprovalDetail({ id, next, onDecided }: ApprovalDetailProps): ReactNode {
  return (
    <Loaded query={useQuery(approvalQuery(id))}>
      {(approval) => (
        <>
          <ScrollRegion label="Request" prose>
            <Heading approval={approval} />
            <Outcome approval={approval} />
            <ArgumentsSection approval={approval} />
            <WhyHeld approval={approval} />
            <ContextSections approval={approval} />
          </ScrollRegion>
          <DecisionBar approval={approval} next={next} onDecided={onDecided} />
        </>
      )}
    </Loaded>
  );
}

function Heading({ approval }: { approval: Approval }): ReactNode {
  const { status, agentName, tool, requestedBy, toolDescription } = approval;

  return (
    <div>
      <Group gap="xs" mb={4}>
        <Title order={2}>{titleOf(approval)}</Title>
        <StatusBadge {...STATUS_LOOKS[status]} />
      </Group>
      <Text size="md">
        {agentName} {status === 'PENDING' ? 'wants' : 'asked'} to call <code>{tool}</code> for{' '}
        {requestedBy.name}.
      </Text>
      <Text c="dimmed" lineClamp={4}>
        {toolDescription}
      </Text>
    </div>
  );
}

function Outcome({ approval }: { approval: Approval }): ReactNode {
  const { status, decidedByName, decidedAt, reason, note } = approval;
  if (status === 'PENDING') return null;

  const { label, tone } = STATUS_LOOKS[status];
  return (
    <Notice tone={tone} announce="status">
      <b>
        {label}
        {decidedByName && ` by ${decidedByName}`}
      </b>{' '}
      {decidedAt && <TimeAgo time={decidedAt} />}.
      {status !== 'APPROVED' && ' The tool did not run.'}
      {reason && <div>Reason: {reason}</div>}
      {note && <div>Note: {note}</div>}
    </Notice>
  );
}

function WhyHeld({ approval }: { approval: Approval }): ReactNode {
  const groups = optionsByName(useQuery(groupsQuery).data);
  const { reviewerGroupId } = approval.gate;

  return (
    <Section title="Why it was held" hint={approval.heldBecause}>
      <Facts layout="strip">
        <Fact label="Priority">
          <StatusBadge {...PRIORITY_LOOKS[approval.priority]} />
        </Fact>
        <Fact label="Reviewers">
          {reviewerGroupId ? labelOf(groups, reviewerGroupId) : 'Anyone who may review'}
        </Fact>
        <Fact label={approval.decidedAt ? 'Waited' : 'Waiting'}>
          <Elapsed from={approval.requestedAt} to={approval.decidedAt} />
        </Fact>
        <Fact label="Request">
          <CopyableId label="request id" text={approval.id} />
        </Fact>
      </Facts>
    </Section>
  );
}
