import { Text } from '@mantine/core';
import { DEFAULT_GATE, type Tool } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatDuration, humanize } from '../../lib/format.ts';
import { JsonBlock } from '../../ui/code-block.tsx';
import { Fact, Facts } from '../../ui/facts.tsx';
import { Section } from '../../ui/section.tsx';
import { Tags } from '../../ui/status-badge.tsx';
import { GateInWords } from '../approvals/index.ts';

/** A tool, for someone who may not change it. */
export function ToolSummary({ tool }: { tool: Tool }): ReactNode {
  return (
    <>
      <Text size="md">{tool.description}</Text>
      <Facts>
        <Fact label="Request">
          <code>
            {tool.http?.method} {tool.http?.url}
          </code>
        </Fact>
        <Fact label="Headers">
          <Tags values={tool.http?.headerNames ?? []} />
        </Fact>
        <Fact label="Effect">{humanize(tool.permission)}</Fact>
        <Fact label="Approval">
          {tool.requireApproval ? <GateInWords gate={tool.gate ?? DEFAULT_GATE} /> : 'Not required'}
        </Fact>
        <Fact label="Timeout">{formatDuration(tool.timeoutMs)}</Fact>
        <Fact label="Safe to repeat">{tool.idempotent ? 'Yes' : 'No'}</Fact>
      </Facts>
      <Section title="Arguments">
        <JsonBlock label="schema" value={tool.inputSchema} />
      </Section>
    </>
  );
}
