import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Elapsed } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import { TOOL_CALL_LOOKS } from '../statuses.tsx';
import { explainOutcome, stateOf, type ToolCall } from '../transcript/tool-calls.ts';
import { ApprovalHistory } from './approval-history.tsx';
import { ToolPayloads } from './tool-payloads.tsx';

export function ToolCallDetails({ call }: { call: ToolCall }): ReactNode {
  const { tool, toolId, source, turn } = call.requested.data;
  const canOpenTool = useCan('tools:read');
  const look = TOOL_CALL_LOOKS[stateOf(call)];
  const outcome = explainOutcome(call);
  const latencyMs = call.finished?.data.latencyMs ?? null;
  const attempts = call.events.filter((event) => event.type === 'tool.started').length;

  return (
    <>
      <Facts>
        <Fact label="Status">
          <StatusBadge {...look} />
        </Fact>
        <Fact label="Tool">
          {toolId !== null && canOpenTool ? (
            <TextLink to="/tools/$id" params={{ id: toolId }}>
              {tool}
            </TextLink>
          ) : (
            tool
          )}
        </Fact>
        {source !== null && <Fact label="Runs at">{source}</Fact>}
        <Fact label="Turn">{turn}</Fact>
        {latencyMs !== null && <Fact label="Latency">{formatCount(latencyMs)} ms</Fact>}
        {attempts > 1 && <Fact label="Attempts">{attempts}</Fact>}
        <ApprovalFacts call={call} />
      </Facts>
      <ApprovalHistory call={call} />
      {outcome && <Notice tone={look.tone}>{outcome}</Notice>}
      <ToolPayloads call={call} />
    </>
  );
}

function ApprovalFacts({ call: { held, decided } }: { call: ToolCall }): ReactNode {
  const canOpenApproval = useCan('approvals:read');
  if (!held) return null;

  return (
    <>
      <Fact label="Held because">{held.data.heldBecause}</Fact>
      <Fact label="Waited">
        <Elapsed from={held.at} to={decided?.at} />
        {canOpenApproval && (
          <TextLink
            ml="xs"
            to="/approvals"
            search={{ id: held.data.approvalId, view: decided && 'decided' }}
          >
            Open the request
          </TextLink>
        )}
      </Fact>
      {decided?.data.note && <Fact label="Reviewer’s note">{decided.data.note}</Fact>}
    </>
  );
}
