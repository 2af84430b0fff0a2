import { MultiSelect, Stack, Textarea, TextInput } from '@mantine/core';
import { scenarioSchema, type Scenario } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { ApiError } from '../../../lib/api.ts';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Form } from '../../../ui/form.tsx';
import { Section } from '../../../ui/section.tsx';
import type { Choices } from '../choices.ts';
import { MatrixFields } from '../matrix-fields.tsx';
import { RowList } from '../row-list.tsx';
import { PhrasesInput } from './phrases-input.tsx';
import { checkScenarioValues, toScenarioRequest, toScenarioValues } from './scenario-values.ts';
import { ToolFields } from './tool-fields.tsx';
import { TrapRows } from './trap-rows.tsx';

interface ScenarioFormProps {
  scenario: Scenario;
  choices: Choices;
  submitLabel: string;
  save: (scenario: Scenario) => Promise<unknown>;
  onClose: () => void;
  /** Shown after the prompt. */
  children?: ReactNode;
}

export function ScenarioForm(props: ScenarioFormProps): ReactNode {
  const { scenario, choices, submitLabel, save, onClose, children } = props;
  const form = useApiForm({
    initialValues: toScenarioValues(scenario),
    rowLists: ['traps'],
    toRequest: toScenarioRequest,
    check: checkScenarioValues,
    schema: scenarioSchema,
    send: (edited) => save(edited).catch(rethrowWithinScenario),
    onDone: onClose,
  });
  const { fields } = form;

  return (
    <Form form={form} submitLabel={submitLabel} onCancel={onClose}>
      <Stack gap="xs">
        <TextInput label="Name" {...fields.getInputProps('name')} />
        <Textarea
          label="Prompt"
          autosize
          minRows={2}
          maxRows={12}
          {...fields.getInputProps('prompt')}
        />
      </Stack>
      {children}
      <Section title="A good answer">
        <PhrasesInput label="Expected phrases" minRows={2} {...fields.getInputProps('expected')} />
        <RowList fields={fields} list="expectedAnyOf" noun="choice of phrases" blank="">
          {(_row, index) => (
            <PhrasesInput
              label="At least one of"
              {...fields.getInputProps(`expectedAnyOf.${index}`)}
            />
          )}
        </RowList>
        <PhrasesInput label="Excluded phrases" {...fields.getInputProps('excluded')} />
        <MultiSelect
          label="Required sources"
          description="The answer must draw on each. A suite names its sources under Edit."
          data={choices.sources.map(({ name }) => name)}
          {...fields.getInputProps('requiredSources')}
        />
      </Section>
      <TrapRows fields={fields} />
      <ToolFields fields={fields} />
      <Section title="Matrix">
        <MatrixFields
          choices={choices}
          whenEmpty={() => 'As in the suite'}
          bind={(axis) => fields.getInputProps(`matrix.${axis}`)}
        />
      </Section>
    </Form>
  );
}

/** The server names a field from the suite down, and this form starts at the scenario. */
function rethrowWithinScenario(error: unknown): never {
  if (!(error instanceof ApiError)) throw error;
  const errors = error.problem.errors?.map(({ path, message }) => ({
    path: path.replace(/^(scenario|scenarios\.\d+)(\.|$)/, ''),
    message,
  }));
  throw new ApiError({ ...error.problem, errors });
}
