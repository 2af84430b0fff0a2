import { Group } from '@mantine/core';
import type { Import } from '@signalbox/contracts';
import { IconFileImport, IconKey } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { formatCount } from '../../lib/format.ts';
import type { Column } from '../../ui/data-table.tsx';
import { NewButton } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { TextLink } from '../../ui/link.tsx';
import { Page } from '../../ui/page.tsx';
import { ResourceTable } from '../../ui/resource-table.tsx';
import { Absent, StatusBadge } from '../../ui/status-badge.tsx';
import { TimeAgo } from '../../ui/time.tsx';
import { useCan } from '../access/index.ts';
import { importsQuery } from './api.ts';
import { FORMAT_NAMES } from './wording.ts';

const COLUMNS: Column<Import>[] = [
  {
    header: 'Name',
    kind: 'wrap',
    cell: ({ id, name, prefix, credentials }) => (
      <Group gap="0 0.5rem">
        <TextLink to="/tools/imports/$id" params={{ id }} fw={500}>
          {prefix ? `${name} (${prefix})` : name}
        </TextLink>
        {hasNone(credentials) && (
          <StatusBadge label="No credential" tone="waiting" icon={IconKey} />
        )}
      </Group>
    ),
  },
  { header: 'Format', cell: ({ format }) => FORMAT_NAMES[format] },
  {
    header: 'Base URL',
    kind: 'main',
    secondary: true,
    cell: ({ baseUrl }) => <Absent>{baseUrl ?? undefined}</Absent>,
  },
  { header: 'Items', kind: 'number', cell: ({ itemCount }) => formatCount(itemCount) },
  {
    header: 'Warnings',
    kind: 'number',
    secondary: true,
    cell: ({ warnings }) => formatCount(warnings.length),
  },
  { header: 'Imported', secondary: true, cell: ({ importedAt }) => <TimeAgo time={importedAt} /> },
];

/** Of several that a file names, one may be enough. */
function hasNone(credentials: Import['credentials']): boolean {
  const asked = credentials.filter(({ type }) => type !== 'origin');
  return asked.length > 0 && !asked.some(({ supplied }) => supplied);
}

export function ImportList(): ReactNode {
  const imports = useQuery(importsQuery);
  const navigate = useNavigate();
  const start = useCan('tools:manage') && (
    <NewButton onClick={() => void navigate({ to: '/tools/imports/new' })}>Import a file</NewButton>
  );

  return (
    <Page title="Imports" parent={<TextLink to="/tools">Tools</TextLink>} actions={start}>
      <ResourceTable
        label="Imports"
        query={imports}
        columns={COLUMNS}
        onOpen={({ id }) => void navigate({ to: '/tools/imports/$id', params: { id } })}
        empty={
          <Empty
            icon={IconFileImport}
            title="Nothing imported yet"
            action={start}
            snippet="signalbox import usepaso.yaml"
          >
            One paso, Anvil or OpenAPI file gives agents a set of tools, with its limits and gates.
          </Empty>
        }
      />
    </Page>
  );
}
