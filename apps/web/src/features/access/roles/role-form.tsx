import { NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { createRoleSchema, type RoleDefinition } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { SidePanel } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { useHoldsAll } from '../me.ts';
import { PermissionsField } from './permissions-field.tsx';
import { roleLabel, roleOptions } from './role-label.ts';

interface RoleFormProps {
  role: RoleDefinition | undefined;
  /** Those that a new one can start from. */
  roles: RoleDefinition[];
  onClose: () => void;
}

export function RoleForm({ role, roles, onClose }: RoleFormProps): ReactNode {
  const holdsAll = useHoldsAll();
  const form = useResourceForm({
    route: '/roles',
    id: role?.id,
    initialValues: {
      name: role?.name ?? '',
      description: role?.description ?? '',
      permissions: role?.permissions ?? [],
    },
    schema: createRoleSchema,
    onDone: onClose,
  });
  const { getInputProps, setFieldValue, values } = form.fields;
  const templates = roles.filter(({ permissions }) => holdsAll(permissions));

  function startFrom(name: string): void {
    setFieldValue('permissions', roles.find((each) => each.name === name)?.permissions ?? []);
  }

  return (
    <SidePanel title={role?.name ?? 'New role'} onClose={onClose}>
      <Form form={form} submitLabel={role ? 'Save' : 'Create role'} onCancel={onClose}>
        {role && role.userCount > 0 && (
          <Notice tone="neutral">
            A change reaches its {plural(role.userCount, 'user')} and their keys at once.
          </Notice>
        )}
        <TextInput label="Name" data-autofocus {...getInputProps('name')} />
        <TextInput label="Description" {...getInputProps('description')} />
        {!role && (
          <NativeSelect
            label="Start from"
            description="Ticks that role’s permissions. You can grant only those that you hold."
            data={[{ value: '', label: 'No permissions' }, ...roleOptions(templates)]}
            onChange={(event) => startFrom(event.currentTarget.value)}
          />
        )}
        <PermissionsField
          value={values.permissions}
          onChange={(permissions) => setFieldValue('permissions', permissions)}
        />
      </Form>
    </SidePanel>
  );
}

/** A role that this user cannot change. */
export function FixedRole({
  role,
  onClose,
}: {
  role: RoleDefinition;
  onClose: () => void;
}): ReactNode {
  return (
    <SidePanel title={roleLabel(role.name)} onClose={onClose}>
      <Stack>
        <Notice tone="neutral">
          {role.builtIn
            ? 'A built-in role cannot be changed, but a new role can start from it.'
            : 'You cannot change this role, because it holds permissions that you do not.'}
        </Notice>
        {role.description && <Text>{role.description}</Text>}
        <PermissionsField value={role.permissions} />
      </Stack>
    </SidePanel>
  );
}
