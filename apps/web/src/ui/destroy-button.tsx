import { Button, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { useApiForm } from '../lib/use-api-form.ts';
import { Dialog } from './dialog.tsx';
import { Form } from './form.tsx';
import { notify } from './notify.ts';

const DONE = { Delete: 'Deleted', Revoke: 'Revoked' };

interface DestroyProps {
  verb?: keyof typeof DONE;
  name: string;
  /** What is lost. */
  consequence: string;
  destroy: () => Promise<void>;
}

/** For what cannot be undone: the user confirms by typing its name. */
export function DestroyButton({
  inRow = false,
  label,
  ...props
}: DestroyProps & { inRow?: boolean; label?: string }): ReactNode {
  const { verb = 'Delete', name } = props;
  const [isOpen, { open, close }] = useDisclosure();

  return (
    <>
      <Button
        variant={inRow ? 'subtle' : 'default'}
        color="gray"
        aria-label={`${verb} ${name}`}
        onClick={open}
      >
        {label ?? verb}
      </Button>
      {isOpen && <DestroyDialog {...props} onClose={close} />}
    </>
  );
}

function DestroyDialog(props: DestroyProps & { onClose: () => void }): ReactNode {
  const { verb = 'Delete', name, consequence, destroy, onClose } = props;
  const form = useApiForm({
    initialValues: { confirmation: '' },
    schema: z.object({ confirmation: z.literal(name, `Type ${name} exactly`) }),
    send: destroy,
    onDone: () => {
      notify(`${DONE[verb]} ${name}`);
      onClose();
    },
  });

  return (
    <Dialog title={`${verb} ${name}?`} onClose={onClose}>
      <Form form={form} submitLabel={verb} danger onCancel={onClose}>
        <Text>{consequence} This cannot be undone.</Text>
        <TextInput
          label={`Type “${name}” to confirm`}
          autoComplete="off"
          data-autofocus
          {...form.fields.getInputProps('confirmation')}
        />
      </Form>
    </Dialog>
  );
}
