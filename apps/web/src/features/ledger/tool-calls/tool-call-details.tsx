import { DELEGATION_SOURCE, DELEGATION_TOOLS, SEARCH_TOOL_NAME } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Passages } from '../sources/passages.tsx';
import { TOOL_CALL_LOOKS } from '../statuses.tsx';
import { DelegationLine } from '../teams/delegation-line.tsx';
import { describeVerdict } from '../transcript/rule-results.ts';
import {
  explainOutcome,
  stateOf,
  type ToolCall,
  type ToolCallState,
} from '../transcript/tool-calls.ts';
import { ApprovalFacts } from './approval-facts.tsx';
import { ApprovalHistory } from './approval-history.tsx';
import { RuleResults } from './rule-results.tsx';
import { ToolLink } from './tool-link.tsx';
import { ToolPayloads } from './tool-payloads.tsx';

const NOTES: Partial<Record<ToolCallState, string>> = {
  APPROVED: 'The agent has not come back for the approval.',
  ALLOWED: 'The agent has not reported whether it ran the tool.',
};

export function ToolCallDetails({ call }: { call: ToolCall }): ReactNode {
  const { tool, source, turn, decision } = call.requested.data;
  // The search of the knowledge base and a team's delegation are built in.
  const isBuiltIn =
    (tool === SEARCH_TOOL_NAME && source === 'knowledge') ||
    (source === DELEGATION_SOURCE && Object.values<string>(DELEGATION_TOOLS).includes(tool));
  const state = stateOf(call);
  const look = TOOL_CALL_LOOKS[state];
  const outcome = explainOutcome(call);
  const note = NOTES[state];
  const latencyMs = call.finished?.data.latencyMs ?? null;
  const attempts = call.events.filter((event) => event.type === 'tool.started').length;

  return (
    <>
      <Facts>
        <Fact label="Status">
          <StatusBadge {...look} />
        </Fact>
        <Fact label="Tool">
          <ToolLink call={call} otherwise={tool}>
            {tool}
          </ToolLink>
        </Fact>
        {source !== null && <Fact label="Runs at">{isBuiltIn ? 'Signalbox itself' : source}</Fact>}
        {!call.isOutside && <Fact label="Turn">{turn}</Fact>}
        {(decision || call.isOutside) && <Fact label="Policy">{describeVerdict(decision)}</Fact>}
        {latencyMs !== null && <Fact label="Latency">{formatCount(latencyMs)} ms</Fact>}
        {attempts > 1 && <Fact label="Attempts">{attempts}</Fact>}
        <ApprovalFacts hold={call} />
      </Facts>
      {call.delegation && <DelegationLine delegation={call.delegation} />}
      <RuleResults call={call} />
      <ApprovalHistory events={call.events} />
      {outcome && <Notice tone={look.tone}>{outcome}</Notice>}
      {note && <Notice tone="neutral">{note}</Notice>}
      {/* Without a query, the event only gave the session the labels of a project's files. */}
      {call.retrieval?.data.query && <Passages retrieval={call.retrieval} />}
      <ToolPayloads call={call} />
    </>
  );
}
