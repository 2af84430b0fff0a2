import { Button, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { placeHoldSchema } from '@signalbox/contracts';
import { IconGavel } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { path } from '../../../lib/api.ts';
import { change } from '../../../lib/queries.ts';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { useCan } from '../../access/index.ts';
import { sessionRetentionQuery } from '../api.ts';

interface HoldDialogProps {
  id: string;
  onClose: () => void;
}

/** Places the session's legal hold, or releases it. */
export function HoldButton({ id }: { id: string }): ReactNode {
  const canHold = useCan('sessions:hold');
  const retention = useQuery(sessionRetentionQuery(id)).data;
  const [isPlacing, placing] = useDisclosure();
  const [isReleasing, releasing] = useDisclosure();
  if (!canHold || !retention) return null;

  return (
    <>
      <Button
        variant="default"
        leftSection={<IconGavel size={15} />}
        onClick={retention.hold ? releasing.open : placing.open}
      >
        {retention.hold ? 'Release hold' : 'Hold'}
      </Button>
      {isPlacing && <PlaceDialog id={id} onClose={placing.close} />}
      {isReleasing && <ReleaseDialog id={id} onClose={releasing.close} />}
    </>
  );
}

function PlaceDialog({ id, onClose }: HoldDialogProps): ReactNode {
  const form = useApiForm({
    initialValues: { reason: '' },
    schema: placeHoldSchema,
    send: (body) => change('resources', 'POST', path`/sessions/${id}/hold`, body),
    onDone: onClose,
  });

  return (
    <Dialog title="Put this session on legal hold?" onClose={onClose}>
      <Form form={form} submitLabel="Place hold" onCancel={onClose}>
        <Text>
          It is not purged until the hold is released, and nor are the other sessions of its team’s
          work. All who can open it see that it is held.
        </Text>
        <TextInput
          label="Reason"
          description="Shown to those who may place holds, and kept in the audit log."
          data-autofocus
          {...form.fields.getInputProps('reason')}
        />
      </Form>
    </Dialog>
  );
}

function ReleaseDialog({ id, onClose }: HoldDialogProps): ReactNode {
  const form = useApiForm({
    initialValues: {},
    schema: z.object({}),
    send: () => change('resources', 'DELETE', path`/sessions/${id}/hold`),
    onDone: onClose,
  });

  return (
    <Dialog title="Release the legal hold?" onClose={onClose}>
      <Form form={form} submitLabel="Release hold" danger onCancel={onClose}>
        <Text>
          If the session is past the retention period, the next purge removes it for good.
        </Text>
      </Form>
    </Dialog>
  );
}
