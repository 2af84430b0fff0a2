import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { TimeAgo } from '../../../ui/time.tsx';
import { approvalSteps } from '../transcript/approval-steps.ts';
import type { ToolCall } from '../transcript/tool-calls.ts';

interface ApprovalHistoryProps {
  call: ToolCall;
  className?: string;
}

/** The votes, edits, escalation and reassignments of a held call, in order. */
export function ApprovalHistory({ call, className }: ApprovalHistoryProps): ReactNode {
  return approvalSteps(call.events).map(({ seq, at, text }) => (
    <Text key={seq} className={className}>
      {text}{' '}
      <Text span size="xs" c="dimmed">
        · <TimeAgo time={at} />
      </Text>
    </Text>
  ));
}
