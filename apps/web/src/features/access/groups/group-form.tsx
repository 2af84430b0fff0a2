import { TextInput } from '@mantine/core';
import { createGroupSchema, type Group } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { SidePanel } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Section } from '../../../ui/section.tsx';
import { Tags } from '../../../ui/status-badge.tsx';
import { usersQuery } from '../api.ts';
import { LabelsInput } from '../labels-input.tsx';

interface GroupFormProps {
  group: Group | undefined;
  onClose: () => void;
}

export function GroupForm({ group, onClose }: GroupFormProps): ReactNode {
  const form = useResourceForm({
    route: '/groups',
    id: group?.id,
    initialValues: { name: group?.name ?? '', labels: group?.labels ?? [] },
    schema: createGroupSchema,
    onDone: onClose,
  });

  return (
    <SidePanel title={group?.name ?? 'New group'} onClose={onClose}>
      <Form form={form} submitLabel={group ? 'Save' : 'Create group'} onCancel={onClose}>
        <TextInput label="Name" data-autofocus {...form.fields.getInputProps('name')} />
        <LabelsInput
          description="Every member holds these. A user reads a document, and any session that used it, only with all of its labels."
          {...form.fields.getInputProps('labels')}
        />
        {group && <Members groupId={group.id} />}
      </Form>
    </SidePanel>
  );
}

function Members({ groupId }: { groupId: string }): ReactNode {
  const { data: users = [] } = useQuery(usersQuery);
  const members = users.filter((user) => user.groupIds.includes(groupId));

  return (
    <Section title="Members" hint="Choose a user’s groups on the Users page.">
      <Tags values={members.map((user) => `${user.name} (${user.email})`)} />
    </Section>
  );
}
