import { Text } from '@mantine/core';
import type { Tool } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatDuration, humanize } from '../../lib/format.ts';
import { labelOf, optionsByName } from '../../lib/options.ts';
import { JsonBlock } from '../../ui/code-block.tsx';
import { Fact, Facts } from '../../ui/facts.tsx';
import { Section } from '../../ui/section.tsx';
import { Tags } from '../../ui/status-badge.tsx';
import { groupsQuery } from '../access/index.ts';

/** A tool, for someone who may not change it. */
export function ToolSummary({ tool }: { tool: Tool }): ReactNode {
  const groups = optionsByName(useQuery(groupsQuery).data);
  const reviewerGroupId = tool.gate?.reviewerGroupId;
  const reviewers = reviewerGroupId ? labelOf(groups, reviewerGroupId) : 'any reviewer';

  return (
    <>
      <Text size="md">{tool.description}</Text>
      <Facts>
        <Fact label="Request">
          <code>
            {tool.http.method} {tool.http.url}
          </code>
        </Fact>
        <Fact label="Headers">
          <Tags values={tool.http.headerNames} />
        </Fact>
        <Fact label="Effect">{humanize(tool.permission)}</Fact>
        <Fact label="Approval">{tool.requireApproval ? `By ${reviewers}` : 'Not required'}</Fact>
        <Fact label="Timeout">{formatDuration(tool.timeoutMs)}</Fact>
        <Fact label="Safe to repeat">{tool.idempotent ? 'Yes' : 'No'}</Fact>
      </Facts>
      <Section title="Arguments">
        <JsonBlock label="schema" value={tool.inputSchema} />
      </Section>
    </>
  );
}
