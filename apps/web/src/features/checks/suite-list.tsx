import { Text } from '@mantine/core';
import type { Suite } from '@signalbox/contracts';
import { IconChecklist } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { plural } from '../../lib/format.ts';
import type { Column } from '../../ui/data-table.tsx';
import { NewButton } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { ButtonLink, TextLink } from '../../ui/link.tsx';
import { Page } from '../../ui/page.tsx';
import { ResourceTable } from '../../ui/resource-table.tsx';
import { Absent, StatusBadge } from '../../ui/status-badge.tsx';
import { TimeAgo } from '../../ui/time.tsx';
import { useCan } from '../access/index.ts';
import { suitesQuery } from './api.ts';
import { lookOfRun } from './looks.ts';
import { PassedCount, RunChanges } from './run-badges.tsx';
import { Trend } from './trend.tsx';

const COLUMNS: Column<Suite>[] = [
  {
    header: 'Suite',
    kind: 'main',
    cell: ({ id, name, scenarios, cellCount }) => (
      <>
        <TextLink to="/checks/$id" params={{ id }} fw={500}>
          {name}
        </TextLink>
        <Text size="xs" c="dimmed" truncate>
          {plural(scenarios.length, 'scenario')} · {plural(cellCount, 'cell')}
        </Text>
      </>
    ),
  },
  {
    header: 'Last result',
    cell: ({ lastRun }) =>
      lastRun ? <StatusBadge {...lookOfRun(lastRun)} /> : <Absent>Not run yet</Absent>,
  },
  {
    header: 'Passed',
    kind: 'number',
    cell: ({ lastRun }) => (lastRun ? <PassedCount run={lastRun} /> : <Absent />),
  },
  {
    header: 'Change',
    secondary: true,
    cell: ({ lastRun }) => (lastRun ? <RunChanges run={lastRun} /> : <Absent />),
  },
  { header: 'Trend', secondary: true, cell: (suite) => <Trend suite={suite} /> },
  {
    header: 'Last run',
    secondary: true,
    cell: ({ lastRun }) => (lastRun ? <TimeAgo time={lastRun.startedAt} /> : <Absent />),
  },
];

export function SuiteList(): ReactNode {
  const navigate = useNavigate();
  const create = useCan('checks:manage') && (
    <NewButton onClick={() => void navigate({ to: '/checks/new' })}>New suite</NewButton>
  );
  const importFile = useCan('tools:manage') && (
    <ButtonLink to="/tools/imports/new" variant="default">
      Import pickled.yml
    </ButtonLink>
  );

  return (
    <Page
      title="Checks"
      actions={
        <>
          {importFile}
          {create}
        </>
      }
    >
      <ResourceTable
        label="Suites"
        query={useQuery(suitesQuery)}
        columns={COLUMNS}
        onOpen={({ id }) => void navigate({ to: '/checks/$id', params: { id } })}
        empty={
          <Empty icon={IconChecklist} title="No suites yet" action={create}>
            A suite asks your agents the same questions again and again, and tells you when an
            answer goes wrong or stale.
          </Empty>
        }
      />
    </Page>
  );
}
