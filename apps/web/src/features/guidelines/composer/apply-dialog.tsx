import { Select, Text } from '@mantine/core';
import { updateAgentSchema, type Composition } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { optionsByName } from '../../../lib/options.ts';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { notify } from '../../../ui/notify.ts';
import { TextDiff } from '../../../ui/text-diff.tsx';
import { agentsQuery, withAssistantLast } from '../../agents/index.ts';
import { setInstructions } from '../api.ts';
import { describeConflict } from './warnings.tsx';

const schema = z.object({
  agentId: z.string().min(1),
  instructions: updateAgentSchema.shape.instructions,
});

interface ApplyDialogProps {
  composition: Composition;
  onClose: () => void;
}

export function ApplyDialog({ composition, onClose }: ApplyDialogProps): ReactNode {
  const { markdown, conflicts } = composition;
  const navigate = useNavigate();
  const agents = useQuery(agentsQuery).data?.filter(({ kind }) => kind === 'HOSTED');
  const form = useApiForm({
    initialValues: { agentId: null as string | null },
    schema,
    toRequest: ({ agentId }) => ({ agentId, instructions: markdown }),
    send: ({ agentId, instructions }) => setInstructions(agentId, { instructions }),
    onDone: ({ id, name, instructionsVersion: version }) => {
      notify(`${name} now follows version ${version}`);
      void navigate({ to: '/agents/$id/instructions', params: { id }, search: { version } });
    },
  });
  const agent = agents?.find(({ id }) => id === form.fields.getValues().agentId);

  return (
    <Dialog wide title="Apply to an agent" onClose={onClose}>
      <Form
        form={form}
        submitLabel={conflicts.length > 0 ? 'Apply despite the conflict' : 'Apply'}
        onCancel={onClose}
      >
        {conflicts.length > 0 && (
          <Notice tone="stopped">
            {conflicts.map((each) => describeConflict(each)).join(' ')}
          </Notice>
        )}
        <Select
          label="Agent"
          searchable
          nothingFoundMessage="No such agent"
          data={optionsByName(withAssistantLast(agents))}
          {...form.fields.getInputProps('agentId')}
        />
        {agent && (
          <>
            <Text c="dimmed">
              This replaces version {agent.instructionsVersion} of its instructions, which stays in
              the history.
            </Text>
            <TextDiff before={agent.instructions} after={markdown} />
          </>
        )}
      </Form>
    </Dialog>
  );
}
