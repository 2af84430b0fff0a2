import { useDisclosure } from '@mantine/hooks';
import type { ApiKey } from '@signalbox/contracts';
import { IconBan, IconKey } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { labelOf, optionsByName, type Option } from '../../../lib/options.ts';
import { deleteResource } from '../../../lib/queries.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { NewButton } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { Page } from '../../../ui/page.tsx';
import { ResourceTable } from '../../../ui/resource-table.tsx';
import { Absent, StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { apiKeysQuery, usersQuery } from '../api.ts';
import { NewKeyDialog } from './new-key-dialog.tsx';

export function ApiKeys({ agents }: { agents: Option[] }): ReactNode {
  const keys = useQuery(apiKeysQuery);
  const users = optionsByName(useQuery(usersQuery).data);
  const [isCreating, { open, close }] = useDisclosure();

  function ownerOf({ userId, agentId }: ApiKey): string {
    return agentId === null ? labelOf(users, userId ?? '') : `${labelOf(agents, agentId)} (agent)`;
  }

  const columns: Column<ApiKey>[] = [
    { header: 'Name', kind: 'main', cell: (key) => key.name },
    { header: 'Key', secondary: true, cell: (key) => <code>{key.prefix}…</code> },
    { header: 'Acts as', kind: 'wrap', cell: ownerOf },
    { header: 'Created', secondary: true, cell: (key) => <TimeAgo time={key.createdAt} /> },
    {
      header: 'Last used',
      secondary: true,
      cell: (key) => (key.lastUsedAt ? <TimeAgo time={key.lastUsedAt} /> : <Absent>Never</Absent>),
    },
    { header: 'Actions', kind: 'actions', cell: (key) => <Revocation apiKey={key} /> },
  ];

  return (
    <Page title="API keys" actions={<NewButton onClick={open}>New key</NewButton>}>
      <ResourceTable
        label="API keys"
        query={keys}
        columns={columns}
        empty={
          <Empty
            icon={IconKey}
            title="No API keys yet"
            action={<NewButton onClick={open}>Create a key</NewButton>}
            snippet={`curl ${window.location.origin}/api/v1/me \\\n  -H "Authorization: Bearer $SIGNALBOX_KEY"`}
          >
            A key lets a program use the API as a user or as an agent.
          </Empty>
        }
      />
      {isCreating && <NewKeyDialog users={users} agents={agents} onClose={close} />}
    </Page>
  );
}

function Revocation({ apiKey }: { apiKey: ApiKey }): ReactNode {
  if (apiKey.revokedAt) return <StatusBadge label="Revoked" tone="stopped" icon={IconBan} />;

  return (
    <DestroyButton
      inRow
      verb="Revoke"
      name={apiKey.name}
      consequence="Programs that use this key are refused at once."
      destroy={() => deleteResource('/api-keys', apiKey.id)}
    />
  );
}
