import { Group, Stack, Text, Tooltip } from '@mantine/core';
import { useRef, type FocusEvent, type ReactNode } from 'react';
import { variablesAt } from '../../draft/variables.ts';
import type { StepForm } from '../step-form.ts';
import classes from './variable-hints.module.css';

const CEL_FIELD = 'textarea[data-takes]';

interface VariableHintsProps {
  form: StepForm;
  /** Text areas marked `data-takes="template"`, or `"expression"` for bare CEL. */
  children: ReactNode;
}

/** Lists what the step can read. A click puts one into the field that was last used. */
export function VariableHints({ form, children }: VariableHintsProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const lastUsed = useRef<HTMLTextAreaElement>(null);

  function remember({ target }: FocusEvent): void {
    if (target.matches(CEL_FIELD) && target instanceof HTMLTextAreaElement) {
      lastUsed.current = target;
    }
  }

  function insert(variable: string): void {
    const field = lastUsed.current?.isConnected
      ? lastUsed.current
      : container.current?.querySelector<HTMLTextAreaElement>(CEL_FIELD);
    if (field) insertAtCaret(field, variable);
  }

  return (
    <Stack ref={container} gap="xs" onFocus={remember}>
      {children}
      <Group gap={4}>
        <Text size="xs" c="dimmed" mr={4}>
          Variables
        </Text>
        {variablesAt(form.steps, form.step).map(({ name, meaning }) => (
          <Tooltip key={name} label={meaning}>
            <button type="button" className={classes.variable} onClick={() => insert(name)}>
              {name}
            </button>
          </Tooltip>
        ))}
      </Group>
    </Stack>
  );
}

/** Leaves the caret right after the variable, ready for a `.field`. */
function insertAtCaret(field: HTMLTextAreaElement, variable: string): void {
  const { selectionStart: start, selectionEnd: end, value } = field;
  const before = value.slice(0, start);
  const isInCel =
    field.dataset.takes === 'expression' || before.lastIndexOf('{{') > before.lastIndexOf('}}');
  const [opening, closing] = isInCel ? ['', ''] : ['{{ ', ' }}'];
  const caret = start + opening.length + variable.length;

  field.focus();
  field.setRangeText(opening + variable + closing, start, end);
  field.setSelectionRange(caret, caret);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}
