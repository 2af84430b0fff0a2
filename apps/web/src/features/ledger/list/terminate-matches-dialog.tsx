import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { terminateSchema, type Terminated } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { QueryParams } from '../../../lib/api.ts';
import { plural } from '../../../lib/format.ts';
import { change } from '../../../lib/queries.ts';
import { optionalText, useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { notify } from '../../../ui/notify.ts';
import { terminableQuery } from './terminable.ts';

interface TerminateMatchesProps {
  filter: QueryParams;
  onClose: () => void;
}

export function TerminateMatchesDialog({ filter, onClose }: TerminateMatchesProps): ReactNode {
  const matches = useQuery(terminableQuery(filter));
  const form = useApiForm({
    initialValues: { reason: '' },
    toRequest: ({ reason }) => ({ reason: optionalText(reason) }),
    schema: terminateSchema,
    send: (body) =>
      change<Terminated>('sessions', 'POST', '/sessions/terminate', { ...body, filter }),
    onDone: ({ terminated }) => {
      notify(`Terminated ${plural(terminated, 'session')}`);
      onClose();
    },
  });

  function renderForm(count: number): ReactNode {
    return (
      <Form
        form={form}
        submitLabel={`Terminate ${plural(count, 'session')}`}
        danger
        onCancel={onClose}
      >
        <Text>
          <b>This terminates {plural(count, 'live session')}</b>, on every page of the list. Runs
          stop now, pending approvals are cancelled, and no session can be continued. New runs can
          still start.
        </Text>
        <TextInput label="Reason (optional)" {...form.fields.getInputProps('reason')} />
      </Form>
    );
  }

  return (
    <Dialog title="Terminate all that match?" onClose={onClose}>
      <Loaded query={matches}>
        {({ terminated: count }) =>
          count > 0 || form.isSending ? renderForm(count) : <NoneLive onClose={onClose} />
        }
      </Loaded>
    </Dialog>
  );
}

function NoneLive({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Stack>
      <Text>No session that matches is running or waiting for approval.</Text>
      <Group justify="flex-end">
        <Button size="sm" variant="default" onClick={onClose}>
          Back to the list
        </Button>
      </Group>
    </Stack>
  );
}
