import { Text } from '@mantine/core';
import type { SessionEvent } from '@signalbox/contracts';
import { IconDatabase, IconEye, IconTool } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { Empty } from '../../../ui/empty.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { summarizeValue } from '../../../ui/value-fields.tsx';
import { InspectedList, type SelectionProps } from '../inspector/inspected-list.tsx';
import { Inspector } from '../inspector/inspector.tsx';
import { TOOL_CALL_LOOKS } from '../statuses.tsx';
import { wouldBeBlocked } from '../transcript/rule-results.ts';
import { argumentsOf, collectToolCalls, stateOf, type ToolCall } from '../transcript/tool-calls.ts';
import { ToolCallDetails } from './tool-call-details.tsx';

export function ToolCallsView({
  events,
  ...selection
}: SelectionProps & { events: readonly SessionEvent[] }): ReactNode {
  const calls = useMemo(() => [...collectToolCalls(events).values()], [events]);

  if (calls.length === 0) {
    return (
      <Empty icon={IconTool} title="No tool calls">
        Each call that the agent makes is listed here with its arguments, result and latency.
      </Empty>
    );
  }

  return (
    <InspectedList
      {...selection}
      label="Tool calls"
      rows={calls}
      renderRow={(call) => <CallRow call={call} />}
      renderInspector={(call) => (
        <Inspector title={call.requested.data.tool} events={call.events}>
          <ToolCallDetails call={call} />
        </Inspector>
      )}
    />
  );
}

function CallRow({ call }: { call: ToolCall }): ReactNode {
  const { tool, turn, decision } = call.requested.data;
  const latencyMs = call.finished?.data.latencyMs ?? null;

  return (
    <>
      {!call.isOutside && (
        <Text span c="dimmed" size="xs" w={56} flex="none">
          Turn {turn}
        </Text>
      )}
      <Text span truncate fw={600}>
        <code>{tool}</code>
      </Text>
      <Text span truncate c="dimmed" flex={1}>
        {summarizeValue(argumentsOf(call))}
      </Text>
      {wouldBeBlocked(decision) && (
        <StatusBadge label="Would have blocked" tone="waiting" icon={IconEye} />
      )}
      {call.finished?.data.cachedAt && (
        <StatusBadge label="Cached" tone="neutral" icon={IconDatabase} />
      )}
      <StatusBadge {...TOOL_CALL_LOOKS[stateOf(call)]} />
      <Text span c="dimmed" size="xs" w={60} ta="right" flex="none" visibleFrom="xs">
        {latencyMs === null ? '–' : `${formatCount(latencyMs)} ms`}
      </Text>
    </>
  );
}
