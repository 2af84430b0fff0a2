import type { FieldError } from '@signalbox/contracts';
import { renameStep } from '../draft/step-edits.ts';
import type { StepDraft } from '../draft/workflow-draft.ts';
import { STEP_KINDS } from '../looks.ts';
import { describeErrors, errorsWithin } from '../values/field-values.ts';
import type { ValueDraft } from '../values/value-draft.ts';
import type { ValueEditorProps } from '../values/value-editor.tsx';
import type { Editor } from './use-editor.ts';

type TextField = 'name' | 'agentId' | 'action' | 'tool' | 'expression' | 'next' | 'otherwise';

interface TextProps {
  value: string;
  error: string;
  onChange: (event: { target: { value: string } }) => void;
}

/** One step of the draft, with what its inputs need. Paths start at the step. */
export interface StepForm {
  step: StepDraft;
  steps: readonly StepDraft[];
  index: number;
  errors: FieldError[];
  setSteps: (steps: StepDraft[], edited?: string) => void;
  /** `suggestedName` is taken if the step has no name of its own yet. */
  set: (change: Partial<StepDraft>, edited: string, suggestedName?: string) => void;
  textProps: (field: TextField) => TextProps;
  valueProps: (
    field: 'arguments' | 'template',
  ) => Pick<ValueEditorProps, 'errors' | 'readOnly' | 'onChange'>;
}

export function toStepForm(editor: Editor, step: StepDraft, readOnly: boolean): StepForm {
  const { steps } = editor.draft;
  const index = steps.indexOf(step);
  const errors = errorsWithin(editor.errors, `steps.${index}`);

  function setSteps(changed: StepDraft[], edited?: string): void {
    editor.edit({ steps: changed }, edited && `steps.${index}.${edited}`);
  }

  function set(change: Partial<StepDraft>, edited: string, suggestedName?: string): void {
    const changed = steps.with(index, { ...step, ...change });
    const takesName = suggestedName && step.name === STEP_KINDS[step.type].label;
    setSteps(takesName ? renameStep(changed, step, suggestedName) : changed, edited);
  }

  return {
    step,
    steps,
    index,
    errors,
    setSteps,
    set,
    textProps: (field) => ({
      value: step[field],
      error: describeErrors(errorsWithin(errors, field)),
      onChange: ({ target }) => set({ [field]: target.value }, field),
    }),
    valueProps: (field) => ({
      readOnly,
      errors: errorsWithin(errors, field),
      onChange: (draft: ValueDraft, edited) =>
        set({ [field]: draft }, edited === undefined ? field : `${field}.${edited}`),
    }),
  };
}
