import { MultiSelect, NativeSelect, Switch, TextInput } from '@mantine/core';
import { createUserSchema, type User } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Option } from '../../../lib/options.ts';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { SidePanel } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { NewPasswordInput } from '../account/new-password-input.tsx';
import { rolesQuery } from '../api.ts';
import { LabelsInput } from '../labels-input.tsx';
import { useHoldsAll } from '../me.ts';
import { roleLabel } from '../roles/role-label.ts';
import { SsoLink } from '../sso/sso-link.tsx';

interface UserFormProps {
  user: User | undefined;
  groups: Option[];
  onClose: () => void;
}

export function UserForm({ user, groups, onClose }: UserFormProps): ReactNode {
  const form = useResourceForm({
    route: '/users',
    id: user?.id,
    initialValues: {
      name: user?.name ?? '',
      email: user?.email ?? '',
      role: user?.role ?? 'member',
      password: '',
      groupIds: user?.groupIds ?? [],
      labels: user?.labels ?? [],
      slackId: user?.slackId ?? '',
      disabled: user?.disabled ?? false,
    },
    toRequest: (values) => ({
      ...values,
      password: values.password || undefined,
      slackId: values.slackId.trim() || null,
    }),
    schema: createUserSchema,
    onDone: onClose,
  });
  const { getInputProps, values } = form.fields;
  const { data: roles = [] } = useQuery(rolesQuery);
  const holdsAll = useHoldsAll();

  return (
    <SidePanel title={user?.name ?? 'New user'} onClose={onClose}>
      <Form form={form} submitLabel={user ? 'Save' : 'Create user'} onCancel={onClose}>
        {user?.builtIn && (
          <Notice tone="neutral">
            This is the identity behind <code>SIGNALBOX_ADMIN_KEY</code>. To take its access away,
            unset that variable.
          </Notice>
        )}
        {user?.hasSsoLink && <SsoLink userId={user.id} />}
        <TextInput label="Name" data-autofocus {...getInputProps('name')} />
        <TextInput label="Email" type="email" autoComplete="off" {...getInputProps('email')} />
        <NativeSelect
          label="Role"
          data={roles.map(({ name, permissions }) => ({
            value: name,
            label: roleLabel(name),
            disabled: !holdsAll(permissions),
          }))}
          description={roles.find(({ name }) => name === values.role)?.description}
          {...getInputProps('role')}
        />
        <NewPasswordInput
          label="Password"
          description={
            user?.hasPassword
              ? 'Leave empty to keep the current one.'
              : 'At least 8 characters. Without one, this user can only use single sign-on and API keys.'
          }
          {...getInputProps('password')}
        />
        <MultiSelect
          label="Groups"
          data={groups}
          searchable
          nothingFoundMessage="No such group"
          {...getInputProps('groupIds')}
        />
        <LabelsInput
          description="A user reads a document, and any session that used it, only with all of its labels. These add to the labels of the user’s groups. No role stands in for one."
          {...getInputProps('labels')}
        />
        <TextInput
          label="Slack id"
          placeholder="T0123ABCD/U0456EFGH"
          autoComplete="off"
          description="Lets the user decide from Slack, which tells them this value when they first click Approve or Reject."
          {...getInputProps('slackId')}
        />
        {user && (
          <Switch
            label="Disabled"
            description="Signs the user out and stops their keys. Their history stays."
            {...getInputProps('disabled', { type: 'checkbox' })}
          />
        )}
      </Form>
    </SidePanel>
  );
}
