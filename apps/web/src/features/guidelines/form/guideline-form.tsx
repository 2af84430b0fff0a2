import {
  Autocomplete,
  Fieldset,
  NumberInput,
  SimpleGrid,
  Stack,
  TagsInput,
  TextInput,
} from '@mantine/core';
import { createGuidelineSchema, type Guideline } from '@signalbox/contracts';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { Form } from '../../../ui/form.tsx';
import { LeaveGuard } from '../../../ui/leave-guard.tsx';
import { notify } from '../../../ui/notify.ts';
import { useCan } from '../../access/index.ts';
import type { Library } from '../loaded-library.tsx';
import { valuesOf } from '../wording.ts';
import { findRepeats, toRequest, toValues } from './guideline-values.ts';
import { ReachFields } from './reach-fields.tsx';
import { TextFields } from './text-fields.tsx';

export function GuidelineForm({
  guideline,
  all,
  outline,
}: Library & { guideline?: Guideline }): ReactNode {
  const navigate = useNavigate();
  const canManage = useCan('agents:manage');
  const leave = () => void navigate({ to: '/agents/_guidelines', ignoreBlocker: true });
  const form = useResourceForm({
    route: '/guidelines',
    id: guideline?.id,
    initialValues: toValues(guideline),
    schema: createGuidelineSchema,
    toRequest,
    check: findRepeats,
    onDone: ({ name }: Guideline) => {
      notify(`Saved ${name}`);
      leave();
    },
  });
  const { fields } = form;

  const inputs = (
    <Fieldset variant="unstyled" miw={0} disabled={!canManage}>
      <Stack gap="xl">
        <Stack>
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            <TextInput
              label="Name"
              description="Unique within its library."
              {...fields.getInputProps('name')}
            />
            <Autocomplete
              label="Library"
              description="Choose one, or name a new one."
              data={valuesOf(all, 'library')}
              {...fields.getInputProps('library')}
            />
            <Autocomplete
              label="Section"
              description="The heading that it goes under."
              data={valuesOf(all, 'section')}
              {...fields.getInputProps('section')}
            />
            <NumberInput
              label="Weight"
              description="Within the section, the lowest comes first."
              {...fields.getInputProps('weight')}
            />
          </SimpleGrid>
          <TagsInput label="Tags (optional)" {...fields.getInputProps('tags')} />
        </Stack>
        <TextFields fields={fields} all={all} />
        <ReachFields fields={fields} all={all} outline={outline} />
      </Stack>
    </Fieldset>
  );
  if (!canManage) return inputs;

  return (
    <Form form={form} long submitLabel={guideline ? 'Save' : 'Create guideline'} onCancel={leave}>
      {inputs}
      {fields.isDirty() && <LeaveGuard what="guideline" />}
    </Form>
  );
}
