import { Group, Input, SegmentedControl, Stack, Textarea } from '@mantine/core';
import type { FieldError, JsonObject } from '@signalbox/contracts';
import { lazy, Suspense, type ReactNode } from 'react';
import { CodeBlock } from '../../../ui/code-block.tsx';
import { Loading } from '../../../ui/loaded.tsx';
import { FieldInputs } from './field-inputs.tsx';
import { describeErrors } from './field-values.ts';
import { convertDraft, type Format, type ValueDraft } from './value-draft.ts';
import classes from './values.module.css';

const JsonEditor = lazy(async () => ({
  default: (await import('../../../ui/json-editor.tsx')).JsonEditor,
}));

const FORMAT_NAMES: Record<Format, string> = { text: 'Text', fields: 'Fields', json: 'JSON' };

export interface ValueEditorProps {
  label: string;
  description?: string;
  formats: readonly Format[];
  /** Names and labels the fields. */
  schema?: JsonObject;
  value: ValueDraft;
  /** Their paths start at the value. */
  errors: readonly FieldError[];
  readOnly?: boolean;
  /** `edited` is the path of the field that changed, if only one did. */
  onChange: (draft: ValueDraft, edited?: string) => void;
}

/** Text or a JSON value, in whichever of the given formats the user prefers. */
export function ValueEditor(props: ValueEditorProps): ReactNode {
  const { label, description, formats, value, onChange } = props;

  return (
    <Stack component="fieldset" className={classes.editor} aria-label={label} gap={6}>
      <Group justify="space-between">
        <Input.Label labelElement="div">{label}</Input.Label>
        <SegmentedControl
          size="xs"
          aria-label="Format"
          value={value.format}
          onChange={(format) => onChange(convertDraft(value, format) ?? value)}
          data={formats.map((format) => ({
            value: format,
            label: FORMAT_NAMES[format],
            disabled: convertDraft(value, format) === undefined,
          }))}
        />
      </Group>
      <Content {...props} />
      {description && <Input.Description>{description}</Input.Description>}
    </Stack>
  );
}

function Content(props: ValueEditorProps): ReactNode {
  const { label, schema = {}, value, errors, readOnly, onChange } = props;

  if (value.format === 'fields') {
    return (
      <FieldInputs
        value={value.value}
        schema={schema}
        errors={errors}
        onChange={(fields, edited) => onChange({ format: 'fields', value: fields }, edited)}
      />
    );
  }

  if (value.format === 'text') {
    return (
      <Textarea
        aria-label={`${label} as text`}
        data-takes="template"
        data-autofocus
        autosize
        minRows={4}
        maxRows={16}
        value={value.text}
        error={describeErrors(errors)}
        onChange={({ target }) => onChange({ format: 'text', text: target.value })}
      />
    );
  }

  if (readOnly) return <CodeBlock label={label} text={value.text} />;

  return (
    <Suspense fallback={<Loading />}>
      <JsonEditor
        label={`${label} as JSON`}
        initialText={value.text}
        onChange={(text) => onChange({ format: 'json', text })}
      />
      {errors.length > 0 && <Input.Error role="alert">{describeErrors(errors)}</Input.Error>}
    </Suspense>
  );
}
