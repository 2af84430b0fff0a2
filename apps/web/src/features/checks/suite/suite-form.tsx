import { NumberInput, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { createSuiteSchema, type Suite } from '@signalbox/contracts';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { DurationInput } from '../../../ui/duration-input.tsx';
import { Form } from '../../../ui/form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { SUITES } from '../api.ts';
import { MatrixFields } from '../matrix-fields.tsx';
import { SourceRows } from './source-rows.tsx';
import { NEW_SUITE, toSuiteRequest, toSuiteValues } from './suite-values.ts';
import { TargetRows } from './target-rows.tsx';
import { ToolsetRows } from './toolset-rows.tsx';

/** Without a suite, it creates one. */
export function SuiteForm({ suite }: { suite?: Suite }): ReactNode {
  const navigate = useNavigate();

  function leaveFor(id: string | undefined): void {
    void (id ? navigate({ to: '/checks/$id', params: { id } }) : navigate({ to: '/checks' }));
  }

  const form = useResourceForm({
    route: SUITES,
    topic: 'checks',
    id: suite?.id,
    initialValues: suite ? toSuiteValues(suite) : NEW_SUITE,
    rowLists: ['targets', 'sources', 'toolsets'],
    toRequest: (values) => toSuiteRequest(values, suite?.scenarios),
    schema: createSuiteSchema,
    onDone: (saved: Suite) => leaveFor(saved.id),
  });
  const { fields } = form;

  return (
    <Form
      form={form}
      submitLabel={suite ? 'Save' : 'Create suite'}
      onCancel={() => leaveFor(suite?.id)}
      long
    >
      {suite?.importId && (
        <Notice tone="neutral">
          It comes from an import. Importing again applies what the file changed, and keeps your
          other changes.
        </Notice>
      )}
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="xs">
        <TextInput label="Name" {...fields.getInputProps('name')} />
        <TextInput label="Description" {...fields.getInputProps('description')} />
        <NumberInput
          label="Threshold"
          description="The share of cells that must pass. A cell is one scenario, asked once."
          suffix="%"
          {...fields.getInputProps('threshold')}
        />
        <DurationInput label="Time limit for a cell" {...fields.getInputProps('timeoutSeconds')} />
      </SimpleGrid>
      <Textarea
        label="Context"
        description="Added to each agent’s instructions, such as what the questions are about."
        autosize
        minRows={2}
        maxRows={12}
        {...fields.getInputProps('context')}
      />
      <TargetRows fields={fields} />
      <SourceRows fields={fields} />
      <ToolsetRows fields={fields} />
      <Section
        title="Matrix"
        hint="Each scenario runs once for every combination, unless it names its own."
      >
        <SimpleGrid cols={{ base: 1, sm: 3 }} verticalSpacing="xs">
          <MatrixFields
            choices={fields.values}
            whenEmpty={(axis) =>
              axis === 'targets' || fields.values[axis].length > 0 ? 'All' : 'The agent’s own'
            }
            bind={(axis) => fields.getInputProps(`matrix.${axis}`)}
          />
        </SimpleGrid>
      </Section>
    </Form>
  );
}
