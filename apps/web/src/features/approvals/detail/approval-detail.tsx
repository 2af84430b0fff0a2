import { Group, Text, Title } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loaded } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { approvalContextQuery, approvalQuery } from '../api.ts';
import { STATUS_LOOKS, titleOf } from '../looks.ts';
import { ProgressBadges } from '../progress-badges.tsx';
import { ArgumentsSection } from './arguments-section.tsx';
import { ContextSections } from './context-sections.tsx';
import { DecisionBar } from './decision-bar.tsx';
import { EditsSection } from './edits-section.tsx';
import { VotesSection } from './people-sections.tsx';
import { WhyHeld } from './why-held.tsx';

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
            {/* The key drops revealed arguments that an edit has replaced. */}
            <ArgumentsSection key={approval.revision} approval={approval} />
            <EditsSection approval={approval} />
            <VotesSection approval={approval} />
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
  const source = useQuery(approvalContextQuery(approval.id)).data?.source;

  return (
    <div>
      <Group gap="xs" mb={4}>
        <Title order={2}>{titleOf(approval)}</Title>
        <StatusBadge {...STATUS_LOOKS[status]} />
        <ProgressBadges approval={approval} />
      </Group>
      <Text size="md" style={{ overflowWrap: 'anywhere' }}>
        {agentName} {status === 'PENDING' ? 'wants' : 'asked'} to call <code>{tool}</code>
        {source && (
          <>
            {' '}
            at <code>{source}</code>
          </>
        )}{' '}
        for {requestedBy.name}.
      </Text>
      <Text c="dimmed" lineClamp={4}>
        {toolDescription}
      </Text>
    </div>
  );
}

function Outcome({ approval }: { approval: Approval }): ReactNode {
  const { status, decidedBy, decidedByName, decidedAt, reason, note } = approval;
  if (status === 'PENDING') return null;

  const { label, tone } = STATUS_LOOKS[status];
  return (
    <Notice tone={tone} announce="status">
      <b>
        {status === 'APPROVED' && decidedBy === null
          ? 'Approved automatically at its deadline'
          : label}
        {decidedBy && decidedByName && ` by ${decidedByName}`}
      </b>{' '}
      {decidedAt && <TimeAgo time={decidedAt} />}.
      {status !== 'APPROVED' && ' The tool did not run.'}
      {reason && <div>Reason: {reason}</div>}
      {note && <div>Note: {note}</div>}
    </Notice>
  );
}
