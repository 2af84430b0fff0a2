import { Group } from '@mantine/core';
import type { Provider } from '@signalbox/contracts';
import { IconPlug } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { deleteResource } from '../../lib/queries.ts';
import type { Column } from '../../ui/data-table.tsx';
import { DestroyButton } from '../../ui/destroy-button.tsx';
import { NEW, NewButton, OpenButton, type EditingProps } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { Page } from '../../ui/page.tsx';
import { ResourceTable } from '../../ui/resource-table.tsx';
import { Absent } from '../../ui/status-badge.tsx';
import { providersQuery } from './api.ts';
import { ProviderForm } from './provider-form.tsx';
import { KIND_NAMES } from './provider-kinds.ts';
import { Suggestions } from './suggestions.tsx';
import { TestConnectionButton } from './test-connection.tsx';

export function Providers({ editing, onEdit }: EditingProps): ReactNode {
  const providers = useQuery(providersQuery);
  const edited = providers.data?.find((provider) => provider.id === editing);
  const create = (): void => onEdit(NEW);

  const columns: Column<Provider>[] = [
    {
      header: 'Name',
      kind: 'wrap',
      cell: ({ id, name }) => <OpenButton onClick={() => onEdit(id)}>{name}</OpenButton>,
    },
    { header: 'Kind', secondary: true, cell: ({ kind }) => KIND_NAMES[kind] },
    {
      header: 'Address',
      kind: 'main',
      secondary: true,
      cell: ({ baseUrl }) => (baseUrl ? <code>{baseUrl}</code> : <Absent>Default</Absent>),
    },
    {
      header: 'API key',
      secondary: true,
      cell: ({ hasApiKey }) => (hasApiKey ? 'Stored' : <Absent>None</Absent>),
    },
    { header: 'Actions', kind: 'actions', cell: (provider) => <Actions provider={provider} /> },
  ];

  return (
    <Page title="Providers" actions={<NewButton onClick={create}>New provider</NewButton>}>
      <Suggestions />
      <ResourceTable
        label="Providers"
        query={providers}
        columns={columns}
        onOpen={(provider) => onEdit(provider.id)}
        empty={
          <Empty
            icon={IconPlug}
            title="No providers yet"
            action={<NewButton onClick={create}>Connect a provider</NewButton>}
          >
            Agents get their models from OpenAI, Anthropic, Google, or any OpenAI-compatible server
            such as Ollama.
          </Empty>
        }
      />
      {(edited ?? editing === NEW) && (
        <ProviderForm key={editing} provider={edited} onClose={() => onEdit(undefined)} />
      )}
    </Page>
  );
}

function Actions({ provider }: { provider: Provider }): ReactNode {
  return (
    <Group gap={4} wrap="nowrap">
      <TestConnectionButton provider={provider} />
      <DestroyButton
        inRow
        name={provider.name}
        consequence="Its stored API key is erased."
        destroy={() => deleteResource('/providers', provider.id)}
      />
    </Group>
  );
}
