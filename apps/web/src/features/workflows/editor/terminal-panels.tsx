import { Button, Fieldset, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { END_RUN, type StepType } from '@signalbox/contracts';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { Tags } from '../../../ui/status-badge.tsx';
import { inputFieldsOf } from '../draft/references.ts';
import { START } from '../flow.ts';
import { terminalLook } from '../looks.ts';
import { Panel } from '../panel.tsx';
import { StepMenu } from '../step-menu.tsx';
import { describeErrors, errorsWithin } from '../values/field-values.ts';
import type { Editor } from './use-editor.ts';

interface StartPanelProps {
  editor: Editor;
  readOnly: boolean;
  onAddFirst: (type: StepType) => void;
}

/** The workflow's own settings, and what it expects to be given. */
export function StartPanel({ editor, readOnly, onAddFirst }: StartPanelProps): ReactNode {
  const { draft, errors, edit } = editor;
  const inputFields = inputFieldsOf(draft.steps);

  function input(field: 'name' | 'description'): object {
    return {
      value: draft[field],
      error: describeErrors(errorsWithin(errors, field)),
      onChange: ({ target }: { target: { value: string } }) =>
        edit({ [field]: target.value }, field),
    };
  }

  return (
    <Panel icon={terminalLook(START).icon} title="Start">
      <Fieldset variant="unstyled" disabled={readOnly}>
        <Stack>
          <TextInput label="Workflow name" {...input('name')} />
          <Textarea label="Description" autosize minRows={2} {...input('description')} />
        </Stack>
      </Fieldset>
      <Section title="Input">
        <Text c="dimmed">
          A run starts with text or a JSON object, which any step can read as <code>input</code>.
          {inputFields.length > 0 && ' The steps read these fields of it:'}
        </Text>
        {inputFields.length > 0 && <Tags values={inputFields} />}
      </Section>
      {!readOnly && draft.steps.length === 0 && (
        <StepMenu onChoose={onAddFirst}>
          <Button w="fit-content" leftSection={<IconPlus size={15} aria-hidden />}>
            Add the first step
          </Button>
        </StepMenu>
      )}
    </Panel>
  );
}

/** For `END` or `FAIL`. */
export function EndPanel({ id }: { id: string }): ReactNode {
  const { icon, label } = terminalLook(id);

  return (
    <Panel icon={icon} title={label}>
      <Text c="dimmed">
        {id === END_RUN
          ? 'A run that gets here is completed. Its output is the last output of a step.'
          : 'A run that gets here ends as failed.'}
      </Text>
    </Panel>
  );
}
