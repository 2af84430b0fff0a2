import type { Group } from '@signalbox/contracts';
import { IconUsersGroup } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { deleteResource } from '../../../lib/queries.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { NEW, NewButton, OpenButton, type EditingProps } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { Page } from '../../../ui/page.tsx';
import { ResourceTable } from '../../../ui/resource-table.tsx';
import { Tags } from '../../../ui/status-badge.tsx';
import { groupsQuery } from '../api.ts';
import { GroupForm } from './group-form.tsx';

export function Groups({ editing, onEdit }: EditingProps): ReactNode {
  const groups = useQuery(groupsQuery);
  const edited = groups.data?.find((group) => group.id === editing);
  const create = (): void => onEdit(NEW);

  const columns: Column<Group>[] = [
    {
      header: 'Name',
      kind: 'main',
      cell: (group) => <OpenButton onClick={() => onEdit(group.id)}>{group.name}</OpenButton>,
    },
    { header: 'Members', cell: (group) => plural(group.memberCount, 'member') },
    {
      header: 'Labels',
      kind: 'wrap',
      secondary: true,
      cell: (group) => <Tags values={group.labels} />,
    },
    {
      header: 'Actions',
      kind: 'actions',
      cell: (group) => (
        <DestroyButton
          inRow
          name={group.name}
          consequence="Its members lose its labels."
          destroy={() => deleteResource('/groups', group.id)}
        />
      ),
    },
  ];

  return (
    <Page title="Groups" actions={<NewButton onClick={create}>New group</NewButton>}>
      <ResourceTable
        label="Groups"
        query={groups}
        columns={columns}
        onOpen={(group) => onEdit(group.id)}
        empty={
          <Empty
            icon={IconUsersGroup}
            title="No groups yet"
            action={<NewButton onClick={create}>Create a group</NewButton>}
          >
            A group can own agents, review a tool’s calls, and give its members labels.
          </Empty>
        }
      />
      {(edited ?? editing === NEW) && (
        <GroupForm key={editing} group={edited} onClose={() => onEdit(undefined)} />
      )}
    </Page>
  );
}
