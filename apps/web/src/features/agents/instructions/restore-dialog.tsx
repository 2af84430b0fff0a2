import { Text } from '@mantine/core';
import type { Agent, InstructionVersion } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { notify } from '../../../ui/notify.ts';
import { TextDiff } from '../../../ui/text-diff.tsx';
import { restoreVersion } from './api.ts';

interface RestoreDialogProps {
  agent: Agent;
  version: InstructionVersion;
  onRestored: (asVersion: number) => void;
  onClose: () => void;
}

export function RestoreDialog(props: RestoreDialogProps): ReactNode {
  const { agent, version, onRestored, onClose } = props;
  const form = useApiForm({
    initialValues: {},
    schema: z.object({}),
    send: () => restoreVersion(agent.id, version.version),
    onDone: ({ instructionsVersion }) => {
      notify(`Restored version ${version.version} as version ${instructionsVersion}`);
      onClose();
      onRestored(instructionsVersion);
    },
  });

  return (
    <Dialog wide title={`Restore version ${version.version}?`} onClose={onClose}>
      <Form form={form} submitLabel="Restore" onCancel={onClose}>
        <Text>It is saved as a new version. Runs that are under way keep theirs.</Text>
        <TextDiff before={agent.instructions} after={version.instructions} />
      </Form>
    </Dialog>
  );
}
