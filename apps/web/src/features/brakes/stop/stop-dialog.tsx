import { Text, TextInput } from '@mantine/core';
import { terminateSchema } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { optionalText, useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { notify } from '../../../ui/notify.ts';
import { terminableQuery } from '../../ledger/index.ts';
import { pullStop } from '../api.ts';

export function StopDialog({ onClose }: { onClose: () => void }): ReactNode {
  // The form does not wait for the count: a server in trouble may be slow to give it.
  const { data: live } = useQuery(terminableQuery({}));
  const isIdle = live?.terminated === 0;
  const form = useApiForm({
    initialValues: { reason: '' },
    toRequest: ({ reason }) => ({ reason: optionalText(reason) }),
    schema: terminateSchema,
    send: pullStop,
    onDone: ({ terminated }) => {
      if (terminated > 0) notify(`Terminated ${plural(terminated, 'session')}`);
      onClose();
    },
  });

  return (
    <Dialog title="Pull the emergency stop?" onClose={onClose}>
      <Form form={form} submitLabel="Stop everything" danger onCancel={onClose}>
        <Notice tone={isIdle ? 'neutral' : 'stopped'} announce="status">
          <b>{describeLoss(live?.terminated)}</b>
        </Notice>
        <Text>
          {!isIdle && 'Sessions that wait for approval end too, and none can be continued. '}
          No agent, workflow or schedule starts a run until the stop is lifted.
        </Text>
        <TextInput
          label="Reason (optional)"
          description="Everyone who is signed in sees it."
          data-autofocus
          {...form.fields.getInputProps('reason')}
        />
      </Form>
    </Dialog>
  );
}

function describeLoss(count: number | undefined): string {
  if (count === undefined) return 'This terminates every live session.';
  if (count === 0) return 'No session is live at the moment.';
  return `This terminates ${plural(count, 'live session')}.`;
}
