import { Text } from '@mantine/core';
import { PERMISSIONS, type RoleDefinition } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { deleteResource } from '../../../lib/queries.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { NEW, NewButton, OpenButton, type EditingProps } from '../../../ui/editing.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Page } from '../../../ui/page.tsx';
import { ResourceTable } from '../../../ui/resource-table.tsx';
import { rolesQuery } from '../api.ts';
import { useHoldsAll } from '../me.ts';
import { FixedRole, RoleForm } from './role-form.tsx';
import { roleLabel } from './role-label.ts';

export function Roles({ editing, onEdit }: EditingProps): ReactNode {
  const roles = useQuery(rolesQuery);
  const holdsAll = useHoldsAll();
  const edited = roles.data?.find((role) => role.id === editing);
  const mayChange = (role: RoleDefinition): boolean => !role.builtIn && holdsAll(role.permissions);
  const close = (): void => onEdit(undefined);

  const columns: Column<RoleDefinition>[] = [
    {
      header: 'Name',
      kind: 'wrap',
      cell: (role) => (
        <OpenButton onClick={() => onEdit(role.id)}>{roleLabel(role.name)}</OpenButton>
      ),
    },
    {
      header: 'Description',
      kind: 'wrap',
      secondary: true,
      cell: (role) => <Text c="dimmed">{role.description}</Text>,
    },
    { header: 'Kind', secondary: true, cell: (role) => (role.builtIn ? 'Built in' : 'Custom') },
    {
      header: 'Permissions',
      secondary: true,
      cell: (role) => `${role.permissions.length} of ${PERMISSIONS.length}`,
    },
    { header: 'Users', cell: (role) => plural(role.userCount, 'user') },
    {
      header: 'Actions',
      kind: 'actions',
      cell: (role) =>
        mayChange(role) && (
          <DestroyButton
            inRow
            name={role.name}
            consequence="Only a role that nobody has can be deleted."
            destroy={() => deleteResource('/roles', role.id)}
          />
        ),
    },
  ];

  return (
    <Page
      title="Roles"
      parent={<TextLink to="/users">Users</TextLink>}
      actions={<NewButton onClick={() => onEdit(NEW)}>New role</NewButton>}
    >
      <ResourceTable
        label="Roles"
        query={roles}
        columns={columns}
        onOpen={(role) => onEdit(role.id)}
        empty={null}
      />
      {edited && !mayChange(edited) && <FixedRole role={edited} onClose={close} />}
      {(edited ? mayChange(edited) : editing === NEW) && (
        <RoleForm key={editing} role={edited} roles={roles.data ?? []} onClose={close} />
      )}
    </Page>
  );
}
