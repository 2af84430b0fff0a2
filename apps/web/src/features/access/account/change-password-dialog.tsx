import { PasswordInput } from '@mantine/core';
import { changePasswordSchema } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { notify } from '../../../ui/notify.ts';
import { changePassword } from '../api.ts';
import { NewPasswordInput } from './new-password-input.tsx';

export function ChangePasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const form = useApiForm({
    initialValues: { currentPassword: '', newPassword: '' },
    schema: changePasswordSchema,
    send: changePassword,
    onDone: () => {
      notify('Password changed');
      onClose();
    },
  });

  return (
    <Dialog title="Change your password" onClose={onClose}>
      <Form form={form} submitLabel="Change password" onCancel={onClose}>
        <PasswordInput
          label="Current password"
          autoComplete="current-password"
          data-autofocus
          {...form.fields.getInputProps('currentPassword')}
        />
        <NewPasswordInput label="New password" {...form.fields.getInputProps('newPassword')} />
      </Form>
    </Dialog>
  );
}
