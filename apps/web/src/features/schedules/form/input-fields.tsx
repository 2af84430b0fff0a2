import { Button, Group, Stack, Text, Tooltip } from '@mantine/core';
import type { DATE_VARIABLES } from '@signalbox/contracts';
import { useRef, type FocusEvent, type ReactNode } from 'react';
import { ValueEditor } from '../../workflows/index.ts';
import { fromDraft, toDraft } from './input-values.ts';
import type { FieldsProps } from './schedule-values.ts';
import { VariableFields } from './variable-fields.tsx';

const DUE_DAY = 'The day that the run is due, as YYYY-MM-DD';
const MEANINGS: Record<(typeof DATE_VARIABLES)[number], string> = {
  date: DUE_DAY,
  datetime: 'The time that the run is due, in ISO 8601 with the offset of the zone',
  iso_date: DUE_DAY,
};

const WHEN_EMPTY = {
  AGENT: 'If it is empty, the agent is told only that this is a scheduled run, and its time.',
  WORKFLOW: 'If it is empty, the workflow starts with an empty object.',
};

export function InputFields({ fields }: FieldsProps): ReactNode {
  const { targetType, inputFormat, variables } = fields.values;
  const error = fields.errors.inputTemplate;
  const editor = useRef<HTMLDivElement>(null);
  const lastUsed = useRef<HTMLTextAreaElement>(null);

  if (targetType === 'SUITE') return null;

  const meanings = new Map(Object.entries(MEANINGS));
  for (const { name, value } of variables) meanings.set(name.trim(), value || 'Empty');
  meanings.delete('');

  function remember({ target }: FocusEvent): void {
    if (target instanceof HTMLTextAreaElement) lastUsed.current = target;
  }

  function insert(text: string): void {
    const field = lastUsed.current?.isConnected
      ? lastUsed.current
      : editor.current?.querySelector('textarea');
    if (!field) return;
    field.focus();
    field.setRangeText(text, field.selectionStart, field.selectionEnd, 'end');
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }

  return (
    <>
      {/* The form finds it by its path, to bring an error into view. */}
      <Stack ref={editor} gap="xs" data-path="inputTemplate" tabIndex={-1} onFocus={remember}>
        <ValueEditor
          label={targetType === 'AGENT' ? 'Message' : 'Input'}
          description={WHEN_EMPTY[targetType]}
          formats={['text', 'fields', 'json']}
          value={toDraft(fields.values)}
          errors={typeof error === 'string' ? [{ path: '', message: error }] : []}
          onChange={(draft) => fields.setValues(fromDraft(draft))}
        />
        <Group gap={4}>
          <Text size="xs" c="dimmed" mr={4}>
            Filled in at each run
          </Text>
          {[...meanings].map(([name, meaning]) => (
            <Tooltip key={name} label={meaning}>
              <Button
                variant="default"
                size="compact-xs"
                disabled={inputFormat === 'json'}
                onClick={() => insert(`{{${name}}}`)}
              >
                <code>{`{{${name}}}`}</code>
              </Button>
            </Tooltip>
          ))}
        </Group>
      </Stack>
      <VariableFields
        rows={variables}
        error={fields.errors.variables}
        onChange={(rows) => fields.setFieldValue('variables', rows)}
      />
    </>
  );
}
