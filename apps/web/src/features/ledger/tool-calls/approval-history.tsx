import { Text } from '@mantine/core';
import type { SessionEvent } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TimeAgo } from '../../../ui/time.tsx';
import { approvalSteps } from '../transcript/approval-steps.ts';

interface ApprovalHistoryProps {
  events: readonly SessionEvent[];
  className?: string;
}

/** The votes, edits, escalation and reassignments of a held call or gate, in order. */
export function ApprovalHistory({ events, className }: ApprovalHistoryProps): ReactNode {
  return approvalSteps(events).map(({ seq, at, text }) => (
    <Text key={seq} className={className}>
      {text}{' '}
      <Text span size="xs" c="dimmed">
        · <TimeAgo time={at} />
      </Text>
    </Text>
  ));
}
