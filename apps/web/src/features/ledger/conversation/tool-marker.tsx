import { Group, Text } from '@mantine/core';
import { IconTool } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { summarizeValue } from '../../../ui/value-fields.tsx';
import { TOOL_CALL_LOOKS } from '../statuses.tsx';
import { DelegationLine } from '../teams/delegation-line.tsx';
import { ApprovalHistory } from '../tool-calls/approval-history.tsx';
import { RuleResults } from '../tool-calls/rule-results.tsx';
import { ToolLink } from '../tool-calls/tool-link.tsx';
import { ToolPayloads } from '../tool-calls/tool-payloads.tsx';
import { isWaiting } from '../transcript/hold.ts';
import { argumentsOf, explainOutcome, stateOf, type ToolCall } from '../transcript/tool-calls.ts';
import classes from './conversation.module.css';
import { SearchMarker } from './search-marker.tsx';

interface ToolMarkerProps {
  call: ToolCall;
  sessionId: string;
  renderApproval: (approvalId: string) => ReactNode;
}

export function ToolMarker({ call, sessionId, renderApproval }: ToolMarkerProps): ReactNode {
  const { tool } = call.requested.data;
  const state = stateOf(call);
  const look = TOOL_CALL_LOOKS[state];
  const outcome = explainOutcome(call);

  const summary = (
    <>
      <IconTool size={14} aria-hidden />
      <code className={classes.toolName}>{tool}</code>
      <span className={classes.toolArguments}>{summarizeValue(argumentsOf(call))}</span>
      <StatusBadge {...look} />
    </>
  );

  return (
    <article className={classes.marker} data-tone={look.tone} aria-label={`Call to ${tool}`}>
      <Disclosure summary={summary}>
        <ToolPayloads call={call} />
        <Group gap="md">
          <TextLink
            to="/sessions/$id"
            params={{ id: sessionId }}
            search={{ tab: 'tools', event: call.key }}
          >
            Open the full record
          </TextLink>
          <ToolLink call={call}>Open the tool</ToolLink>
        </Group>
      </Disclosure>
      {call.retrieval && <SearchMarker retrieval={call.retrieval} />}
      <RuleResults call={call} className={classes.step} />
      <ApprovalHistory events={call.events} className={classes.step} />
      {call.delegation && <DelegationLine delegation={call.delegation} className={classes.step} />}
      {outcome && (
        <Text className={classes.outcome} lineClamp={4}>
          {outcome}
        </Text>
      )}
      {state === 'WAITING' &&
        call.held &&
        isWaiting(call) &&
        renderApproval(call.held.data.approvalId)}
      {call.delegation?.approvalIds.map((id) => (
        <Fragment key={id}>{renderApproval(id)}</Fragment>
      ))}
    </article>
  );
}
