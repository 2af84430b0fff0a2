import { Button, Checkbox, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { pauseAgentSchema, type Agent } from '@signalbox/contracts';
import { IconPlayerPause } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { optionalText, useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { useCan } from '../../access/index.ts';
import { pauseAgent } from '../api.ts';

/** Shown unless the agent is paused, to those who may stop it. */
export function PauseButton({ agent }: { agent: Agent }): ReactNode {
  const canPause = useCan('sessions:terminate') && !agent.paused;
  const [isOpen, { open, close }] = useDisclosure();

  return (
    <>
      {canPause && (
        <Button
          variant="default"
          leftSection={<IconPlayerPause size={15} aria-hidden />}
          onClick={open}
        >
          Pause
        </Button>
      )}
      {isOpen && <PauseDialog agent={agent} onClose={close} />}
    </>
  );
}

function PauseDialog({ agent, onClose }: { agent: Agent; onClose: () => void }): ReactNode {
  const form = useApiForm({
    initialValues: { reason: '', terminate: true },
    toRequest: ({ reason, terminate }) => ({ reason: optionalText(reason), terminate }),
    schema: pauseAgentSchema,
    send: (body) => pauseAgent(agent.id, body),
    onDone: onClose,
  });
  const { getInputProps, values } = form.fields;

  return (
    <Dialog title={`Pause ${agent.name}?`} onClose={onClose}>
      <Form form={form} submitLabel="Pause agent" danger={values.terminate} onCancel={onClose}>
        <Text>
          {agent.kind === 'HOSTED'
            ? 'Until it is resumed, no person, key, workflow or schedule can start a run of it.'
            : 'Until it is resumed, every call that it asks about is blocked.'}
        </Text>
        <Checkbox
          label="Also terminate its live sessions"
          description="Those that wait for approval too. They cannot be continued."
          {...getInputProps('terminate', { type: 'checkbox' })}
        />
        <TextInput
          label="Reason (optional)"
          description={agent.kind === 'HOSTED' && 'Whoever tries to run it is told.'}
          data-autofocus
          {...getInputProps('reason')}
        />
      </Form>
    </Dialog>
  );
}
