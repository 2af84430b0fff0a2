import { ActionIcon, Textarea } from '@mantine/core';
import { jsonToText, type Json, type JsonObject } from '@signalbox/contracts';
import { IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { describeType, fromTyped, takesJson } from './field-values.ts';
import classes from './values.module.css';

interface FieldInputProps {
  label: string;
  schema: JsonObject;
  isRequired: boolean;
  value: Json | undefined;
  error: string;
  /** Undefined leaves the field out. */
  onChange: (value: Json | undefined) => void;
  /** The user added this field, so emptying it does not remove it. */
  isRemovable: boolean;
}

/** Any field can hold a template, so each is typed as text, whatever its schema says. */
export function FieldInput(props: FieldInputProps): ReactNode {
  const { label, schema, isRequired, value, error, onChange, isRemovable } = props;
  const [isJson] = useState(() => takesJson(schema, value));
  // "1.0" reads as 1, and must not be shortened under the caret.
  const [typed, setTyped] = useState('');
  const showsTyped = JSON.stringify(fromTyped(typed, isJson)) === JSON.stringify(value);

  function type(text: string): void {
    setTyped(text);
    onChange(text === '' && !isRemovable ? undefined : fromTyped(text, isJson));
  }

  return (
    <Textarea
      label={label}
      description={describeField(schema)}
      withAsterisk={isRequired}
      aria-required={isRequired}
      classNames={{ input: classes.template }}
      data-takes="template"
      autosize
      maxRows={10}
      spellCheck={false}
      value={showsTyped ? typed : jsonToText(value === undefined ? '' : value)}
      error={error}
      onChange={({ target }) => type(target.value)}
      rightSection={
        isRemovable && (
          <ActionIcon size="sm" aria-label={`Remove ${label}`} onClick={() => onChange(undefined)}>
            <IconX size={14} aria-hidden />
          </ActionIcon>
        )
      }
    />
  );
}

function describeField(schema: JsonObject): string | undefined {
  const choices = Array.isArray(schema.enum) ? schema.enum.map(jsonToText).join(', ') : undefined;
  const takes = choices ? `one of ${choices}` : describeType(schema);
  const purpose = typeof schema.description === 'string' ? schema.description.trim() : '';

  if (!takes) return purpose || undefined;
  return purpose ? `${purpose.replace(/\.$/, '')}. Takes ${takes}.` : `Takes ${takes}.`;
}
