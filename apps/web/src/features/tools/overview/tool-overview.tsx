import { Group, Text } from '@mantine/core';
import { DEFAULT_GATE, describeRate, type Tool, type ToolLimits } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount, formatSpan, humanize } from '../../../lib/format.ts';
import { CodeBlock, JsonBlock } from '../../../ui/code-block.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Section } from '../../../ui/section.tsx';
import { Absent, Tags } from '../../../ui/status-badge.tsx';
import { GateInWords } from '../../approvals/index.ts';
import type { ToolUsers } from '../users.ts';
import { KIND_NAMES } from '../wording.ts';
import { ToolFigures } from './tool-figures.tsx';

export function ToolOverview({ tool, users }: { tool: Tool; users: ToolUsers }): ReactNode {
  const { http, template, description } = tool;
  const limits = describeLimits(tool.limits);

  return (
    <>
      {description !== '' && (
        <Text size="md" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          {description}
        </Text>
      )}
      <Facts>
        <Fact label="Source">
          <Source tool={tool} />
        </Fact>
        <Fact label="Kind">{KIND_NAMES[tool.kind]}</Fact>
        {http && (
          <>
            <Fact label="Request">
              <code>
                {http.method} {http.url}
              </code>
            </Fact>
            <Fact label="Headers">
              <Tags values={http.headerNames} />
            </Fact>
          </>
        )}
        <Fact label="Tier">{humanize(tool.permission)}</Fact>
        <Fact label="Approval">
          {tool.requireApproval ? <GateInWords gate={tool.gate ?? DEFAULT_GATE} /> : 'Not required'}
        </Fact>
        <Fact label="Limits">{limits.join(' ') || <Absent>None</Absent>}</Fact>
        {template && <Fact label="Output">Cut at {formatCount(template.maxOutputKB)} KB</Fact>}
        <Fact label="Timeout">{formatSpan(tool.timeoutMs)}</Fact>
        <Fact label="Safe to repeat">{tool.idempotent ? 'Yes' : 'No'}</Fact>
        <Fact label="Used by">
          <Users {...users} />
        </Fact>
      </Facts>
      <ToolFigures id={tool.id} />
      {template && (
        <Section title="Template">
          <CodeBlock label="template" text={template.text} />
        </Section>
      )}
      {template && Object.keys(template.options).length > 0 && (
        <Section title="Options" hint="A model can neither see nor set these.">
          <JsonBlock label="options" value={template.options} />
        </Section>
      )}
      <Section title="Arguments">
        <JsonBlock label="schema" value={tool.inputSchema} />
      </Section>
    </>
  );
}

function Source({ tool: { name, source } }: { tool: Tool }): ReactNode {
  if (!source) return 'Entered by hand';

  return (
    <>
      {source.type === 'MCP' ? 'The MCP server ' : 'The import '}
      <TextLink to="/tools" search={{ source: source.id }} underline="always">
        {source.name}
      </TextLink>
      {source.remoteName !== name && (
        <>
          , which calls it <code>{source.remoteName}</code>
        </>
      )}
    </>
  );
}

function Users({ agents, workflows }: ToolUsers): ReactNode {
  if (agents.length + workflows.length === 0) return <Absent>No agent or workflow lists it</Absent>;

  return (
    <Group gap="0 1rem">
      {agents.map(({ id, name }) => (
        <TextLink key={id} to="/agents/$id" params={{ id }}>
          {name}
        </TextLink>
      ))}
      {workflows.map(({ id, name }) => (
        <TextLink key={id} to="/workflows/$id" params={{ id }}>
          {name} (workflow)
        </TextLink>
      ))}
    </Group>
  );
}

function describeLimits({ rates = [], maxItems, cache }: ToolLimits): string[] {
  const limits = rates.map((rate) => `At most ${describeRate(rate)}.`);
  if (maxItems) limits.push(`Lists in an answer are cut to ${formatCount(maxItems)}.`);
  if (cache) {
    const same = cache.varyBy?.join(', ') || 'arguments';
    limits.push(
      `An answer is reused for ${formatSpan(cache.seconds * 1000)}, for the same ${same}.`,
    );
  }
  return limits;
}
