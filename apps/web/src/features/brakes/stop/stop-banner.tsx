import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import { emergencyStopQuery, liftStop } from '../api.ts';

/** Nothing while the stop is not pulled. */
export function StopBanner(): ReactNode {
  const { data: stop } = useQuery(emergencyStopQuery);
  const canLift = useCan('sessions:terminate');
  if (!stop?.active) return null;

  return (
    <Notice banner tone="stopped" announce="alert" action={canLift && <LiftButton />}>
      <Text lineClamp={3} title={stop.reason ?? undefined}>
        <b>Emergency stop: nothing runs.</b> {stop.by} pulled it{' '}
        {/* Or a screen reader would repeat the alert every minute. */}
        <span aria-live="off">{stop.since && <TimeAgo time={stop.since} />}</span>
        {stop.reason ? `: ${stop.reason}` : '.'}
      </Text>
    </Notice>
  );
}

function LiftButton(): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();

  return (
    <>
      <Button variant="default" flex="none" onClick={open}>
        Lift
      </Button>
      {isOpen && <LiftDialog onClose={close} />}
    </>
  );
}

function LiftDialog({ onClose }: { onClose: () => void }): ReactNode {
  const form = useApiForm({
    initialValues: {},
    schema: z.object({}),
    send: liftStop,
    onDone: onClose,
  });

  return (
    <Dialog title="Lift the emergency stop?" onClose={onClose}>
      <Form form={form} submitLabel="Lift the stop" onCancel={onClose}>
        <Text>
          Agents, workflows and schedules can start runs again. The sessions that were terminated
          stay so. To keep one agent from running, pause it first.
        </Text>
      </Form>
    </Dialog>
  );
}
