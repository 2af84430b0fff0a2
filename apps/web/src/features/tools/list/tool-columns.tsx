import { Group, Text } from '@mantine/core';
import type { Tool, ToolStatistics } from '@signalbox/contracts';
import { IconHandStop } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatCount, formatDuration, humanize } from '../../../lib/format.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Absent, StatusBadge } from '../../../ui/status-badge.tsx';
import { UnavailableBadge } from '../unavailable-badge.tsx';
import type { ToolUsers } from '../users.ts';
import { KIND_NAMES } from '../wording.ts';

export interface ToolRow extends Tool {
  users: ToolUsers;
  statistics: ToolStatistics | undefined;
}

export const COLUMNS: Column<ToolRow>[] = [
  {
    header: 'Name',
    cell: (tool) => (
      <Group gap="xs" wrap="nowrap" maw={{ base: '52vw', sm: 230, xl: 300 }}>
        <TextLink to="/tools/$id" params={{ id: tool.id }} fw={500} truncate>
          {tool.name}
        </TextLink>
        <UnavailableBadge tool={tool} />
      </Group>
    ),
  },
  {
    header: 'Description',
    kind: 'main',
    secondary: true,
    cell: ({ description }) => <Absent>{description.slice(0, 200)}</Absent>,
  },
  {
    header: 'Source',
    secondary: true,
    cell: ({ source }) =>
      source ? (
        <Text maw={140} truncate title={source.name}>
          {source.name}
        </Text>
      ) : (
        <Absent>By hand</Absent>
      ),
  },
  { header: 'Kind', secondary: true, cell: ({ kind }) => KIND_NAMES[kind] },
  { header: 'Tier', secondary: true, cell: ({ permission }) => humanize(permission) },
  {
    header: 'Approval',
    cell: ({ requireApproval }) =>
      requireApproval ? (
        <StatusBadge label="Required" tone="waiting" icon={IconHandStop} />
      ) : (
        <Absent>Not required</Absent>
      ),
  },
  figure('Agents', ({ users }) => count(users.agents.length)),
  figure('Calls', ({ statistics }) => count(statistics?.calls)),
  figure('Errors', ({ statistics }) => count(statistics?.errors)),
  figure('Latency', ({ statistics }) => {
    const medianMs = statistics?.medianMs ?? null;
    return medianMs === null ? <Absent /> : formatDuration(medianMs);
  }),
];

function figure(header: string, cell: Column<ToolRow>['cell']): Column<ToolRow> {
  return { header, cell, kind: 'number', secondary: true };
}

function count(value = 0): ReactNode {
  return value === 0 ? <Absent /> : formatCount(value);
}
