import { Text } from '@mantine/core';
import type { User } from '@signalbox/contracts';
import { IconBan, IconCircleCheck, IconKey, IconUsers } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { labelOf, optionsByName } from '../../../lib/options.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { NEW, NewButton, OpenButton, type EditingProps } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { ButtonLink } from '../../../ui/link.tsx';
import { Page } from '../../../ui/page.tsx';
import { ResourceTable } from '../../../ui/resource-table.tsx';
import { StatusBadge, Tags, type StatusLook } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { groupsQuery, usersQuery } from '../api.ts';
import { roleLabel } from '../roles/role-label.ts';
import { UserForm } from './user-form.tsx';

export function Users({ editing, onEdit }: EditingProps): ReactNode {
  const users = useQuery(usersQuery);
  const groups = optionsByName(useQuery(groupsQuery).data);
  const edited = users.data?.find((user) => user.id === editing);

  const columns: Column<User>[] = [
    {
      header: 'Name',
      kind: 'wrap',
      cell: (user) => <OpenButton onClick={() => onEdit(user.id)}>{user.name}</OpenButton>,
    },
    { header: 'Email', secondary: true, cell: (user) => <Text c="dimmed">{user.email}</Text> },
    { header: 'Role', kind: 'wrap', cell: (user) => roleLabel(user.role) },
    {
      header: 'Groups',
      kind: 'wrap',
      secondary: true,
      cell: (user) => <Tags values={user.groupIds.map((id) => labelOf(groups, id))} />,
    },
    {
      header: 'Labels',
      kind: 'wrap',
      secondary: true,
      cell: (user) => <Tags values={user.labels} />,
    },
    { header: 'Status', cell: (user) => <StatusBadge {...statusOf(user)} /> },
    { header: 'Added', secondary: true, cell: (user) => <TimeAgo time={user.createdAt} /> },
  ];

  const actions = (
    <>
      <ButtonLink to="/users/roles" variant="default">
        Roles
      </ButtonLink>
      <ButtonLink to="/users/single-sign-on" variant="default">
        Single sign-on
      </ButtonLink>
      <NewButton onClick={() => onEdit(NEW)}>New user</NewButton>
    </>
  );

  return (
    <Page title="Users" actions={actions}>
      <ResourceTable
        label="Users"
        query={users}
        columns={columns}
        onOpen={(user) => onEdit(user.id)}
        empty={
          <Empty icon={IconUsers} title="No users yet">
            Add the people who run agents and review their actions.
          </Empty>
        }
      />
      {(edited ?? editing === NEW) && (
        <UserForm key={editing} user={edited} groups={groups} onClose={() => onEdit(undefined)} />
      )}
    </Page>
  );
}

function statusOf(user: User): StatusLook {
  if (user.disabled) return { label: 'Disabled', tone: 'stopped', icon: IconBan };
  if (user.builtIn) return { label: 'Built in', tone: 'neutral', icon: IconKey };
  if (!user.hasPassword && !user.hasSsoLink)
    return { label: 'Keys only', tone: 'neutral', icon: IconKey };
  return { label: 'Active', tone: 'clear', icon: IconCircleCheck };
}
