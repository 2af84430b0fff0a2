import { ActionIcon, Fieldset, Stack, Tooltip } from '@mantine/core';
import type { StepType } from '@signalbox/contracts';
import { IconArrowDown, IconArrowUp, IconTrash, type Icon } from '@tabler/icons-react';
import { useEffect, useRef, type ComponentType, type ReactNode } from 'react';
import { Failure } from '../../../ui/notice.tsx';
import { moveStep, removeStep } from '../draft/step-edits.ts';
import type { StepDraft } from '../draft/workflow-draft.ts';
import { STEP_KINDS } from '../looks.ts';
import { Panel } from '../panel.tsx';
import { describeErrors } from '../values/field-values.ts';
import { AgentFields } from './forms/agent-fields.tsx';
import { ApprovalFields } from './forms/approval-fields.tsx';
import { ConditionFields } from './forms/condition-fields.tsx';
import { NameFields } from './forms/name-fields.tsx';
import { TargetFields } from './forms/target-fields.tsx';
import { ToolFields } from './forms/tool-fields.tsx';
import { TransformFields } from './forms/transform-fields.tsx';
import { toStepForm, type StepForm } from './step-form.ts';
import type { Editor } from './use-editor.ts';

const FIELDS: Record<StepType, ComponentType<{ form: StepForm }>> = {
  AGENT: AgentFields,
  TOOL: ToolFields,
  APPROVAL: ApprovalFields,
  CONDITION: ConditionFields,
  TRANSFORM: TransformFields,
};

/** Paths within a step that no input stands for. */
const WITHOUT_INPUT = ['', 'id', 'type', 'gate'];

interface StepPanelProps {
  editor: Editor;
  step: StepDraft;
  readOnly: boolean;
  /** It has just been added. */
  isFresh: boolean;
  onSelect: (id: string | undefined) => void;
}

export function StepPanel({
  editor,
  step,
  readOnly,
  isFresh,
  onSelect,
}: StepPanelProps): ReactNode {
  const form = toStepForm(editor, step, readOnly);
  const { steps, index, errors, setSteps } = form;
  const Fields = FIELDS[step.type];

  const fieldset = useRef<HTMLFieldSetElement>(null);
  const hasErrors = errors.length > 0;
  useEffect(() => {
    if (!hasErrors) return;
    const firstError = fieldset.current?.querySelector('.mantine-InputWrapper-error');
    firstError?.scrollIntoView({ block: 'nearest' });
  }, [hasErrors]);

  function move(by: number): void {
    setSteps(moveStep(steps, index, index + by));
  }

  function remove(): void {
    setSteps(removeStep(steps, step));
    onSelect(undefined);
  }

  const isLast = index === steps.length - 1;
  const actions = (
    <ActionIcon.Group>
      <Action label="Move up" icon={IconArrowUp} disabled={index === 0} onClick={() => move(-1)} />
      <Action label="Move down" icon={IconArrowDown} disabled={isLast} onClick={() => move(1)} />
      <Action label="Remove step" icon={IconTrash} onClick={remove} />
    </ActionIcon.Group>
  );

  const { icon, label } = STEP_KINDS[step.type];
  return (
    <Panel icon={icon} title={`Step ${index + 1}: ${label}`} aside={!readOnly && actions}>
      <Fieldset ref={fieldset} variant="unstyled" disabled={readOnly}>
        <Stack gap="lg">
          <Failure
            message={describeErrors(errors.filter(({ path }) => WITHOUT_INPUT.includes(path)))}
          />
          <NameFields form={form} takesFocus={isFresh} />
          <Fields form={form} />
          <TargetFields form={form} />
        </Stack>
      </Fieldset>
    </Panel>
  );
}

interface ActionProps {
  label: string;
  icon: Icon;
  disabled?: boolean;
  onClick: () => void;
}

function Action({ label, icon: Shape, ...button }: ActionProps): ReactNode {
  return (
    <Tooltip label={label}>
      <ActionIcon variant="default" aria-label={label} {...button}>
        <Shape size={15} aria-hidden />
      </ActionIcon>
    </Tooltip>
  );
}
