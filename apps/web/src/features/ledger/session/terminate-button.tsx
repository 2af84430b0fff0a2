import { Button, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { isLive, isOutside, terminateSchema, type SessionView } from '@signalbox/contracts';
import { IconPlayerStop } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { path } from '../../../lib/api.ts';
import { change } from '../../../lib/queries.ts';
import { optionalText, useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { useCan, Withheld } from '../../access/index.ts';

const HOSTED_EFFECT =
  'The run stops now, its pending approvals are cancelled, and the session cannot be continued. A tool request that was already sent may still take effect.';
const OUTSIDE_EFFECT =
  'Its pending approvals are cancelled, every later call in this session is blocked, and code that uses an SDK is told to abort. The agent runs elsewhere, so whatever it does without asking goes on.';

/** Shown while the session is live, to those who may stop it. */
export function TerminateButton({ session }: { session: SessionView }): ReactNode {
  const canTerminate = useCan('sessions:terminate');
  const [isOpen, { open, close }] = useDisclosure();

  return (
    <>
      {canTerminate && isLive(session.status) && (
        <Button color="red" leftSection={<IconPlayerStop size={15} />} onClick={open}>
          Terminate
        </Button>
      )}
      {isOpen && <TerminateDialog session={session} onClose={close} />}
    </>
  );
}

export function TerminateDialog({
  session,
  onClose,
}: {
  session: SessionView;
  onClose: () => void;
}): ReactNode {
  const form = useApiForm({
    initialValues: { reason: '' },
    toRequest: ({ reason }) => ({ reason: optionalText(reason) }),
    schema: terminateSchema,
    send: (body) => change('sessions', 'POST', path`/sessions/${session.id}/terminate`, body),
    onDone: onClose,
  });

  return (
    <Dialog title={`Terminate this session of ${session.agentName}?`} onClose={onClose}>
      <Form form={form} submitLabel="Terminate session" danger onCancel={onClose}>
        <Text fw={500} lineClamp={2}>
          {session.withheld ? <Withheld labels={session.labels} /> : `“${session.title}”`}
        </Text>
        <Text>{isOutside(session.origin) ? OUTSIDE_EFFECT : HOSTED_EFFECT}</Text>
        <TextInput
          label="Reason (optional)"
          data-autofocus
          {...form.fields.getInputProps('reason')}
        />
      </Form>
    </Dialog>
  );
}
