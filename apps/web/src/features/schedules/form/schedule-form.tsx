import { SimpleGrid, TextInput } from '@mantine/core';
import { createScheduleSchema, type Schedule } from '@signalbox/contracts';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { Form } from '../../../ui/form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { useCan, useMe } from '../../access/index.ts';
import { FailureFields } from './failure-fields.tsx';
import { FiringFields } from './firing-fields.tsx';
import { InputFields } from './input-fields.tsx';
import { checkScheduleValues, toScheduleRequest, type ScheduleValues } from './schedule-values.ts';
import { TargetFields } from './target-fields.tsx';
import { TimingFields } from './timing/timing-fields.tsx';

interface ScheduleFormProps {
  /** Without one, the form creates it. */
  schedule?: Schedule;
  initialValues: ScheduleValues;
}

export function ScheduleForm({ schedule, initialValues }: ScheduleFormProps): ReactNode {
  const navigate = useNavigate();
  const me = useMe();
  const isAdministrator = useCan('access:manage');
  const runsAsAnother = Boolean(schedule?.userId) && schedule?.userId !== me.id;

  function leaveFor(id: string | undefined): void {
    void (id ? navigate({ to: '/schedules/$id', params: { id } }) : navigate({ to: '/schedules' }));
  }

  const form = useResourceForm({
    route: '/schedules',
    topic: 'schedules',
    id: schedule?.id,
    initialValues,
    toRequest: toScheduleRequest,
    check: checkScheduleValues,
    schema: createScheduleSchema,
    onDone: (saved: Schedule) => leaveFor(saved.id),
  });
  const { fields } = form;

  return (
    <Form
      form={form}
      submitLabel={schedule ? 'Save' : 'Create schedule'}
      onCancel={() => leaveFor(schedule?.id)}
      long
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="xs">
        <TextInput label="Name" {...fields.getInputProps('name')} />
        <TextInput label="Description" {...fields.getInputProps('description')} />
      </SimpleGrid>
      <Section title="What runs">
        {schedule && runsAsAnother && !isAdministrator ? (
          <Notice tone="neutral">
            It runs {schedule.targetName} as {schedule.userName}. Only that user or an administrator
            can change its target, input and variables.
          </Notice>
        ) : (
          <>
            <TargetFields fields={fields} />
            <InputFields fields={fields} />
          </>
        )}
      </Section>
      <TimingFields fields={fields} />
      <FailureFields fields={fields} />
      <FiringFields fields={fields} />
    </Form>
  );
}
