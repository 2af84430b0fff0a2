import { Button, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { jsonToText, type JsonObject } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { MASK } from '../masks.ts';
import {
  blankDraft,
  isSame,
  toValue,
  type Draft,
  type ListDraft,
  type ObjectDraft,
} from './draft.ts';

interface ScalarInputProps {
  label: string;
  draft: Exclude<Draft, ListDraft | ObjectDraft>;
  schema: JsonObject;
  onChange: (draft: Draft) => void;
}

export function ScalarInput({ label, draft, schema, onChange }: ScalarInputProps): ReactNode {
  const description = typeof schema.description === 'string' ? schema.description : undefined;
  // The dialog gives the focus to the first field that asks for it.
  const shared = { label, description, flex: 1, miw: 0, 'data-autofocus': true };

  if (draft.kind === 'masked') {
    return (
      <TextInput
        {...shared}
        readOnly
        value={MASK}
        description="The tool gets the real value, unless you replace it."
        rightSectionWidth={84}
        rightSection={
          <Button
            variant="subtle"
            size="compact-xs"
            aria-label={`Replace ${label}`}
            onClick={() => onChange(blankDraft(schema, 'text'))}
          >
            Replace
          </Button>
        }
      />
    );
  }

  if (draft.kind === 'choice') {
    const { chosen, choices } = draft;
    return (
      <NativeSelect
        {...shared}
        data={choices.map((choice, index) => ({ value: String(index), label: jsonToText(choice) }))}
        value={String(choices.findIndex((choice) => isSame(choice, chosen)))}
        onChange={({ target }) =>
          onChange({ ...draft, chosen: choices[target.selectedIndex] ?? null })
        }
      />
    );
  }

  const isUnreadable = toValue(draft) === undefined;
  const typing = {
    autoComplete: 'off',
    value: draft.text,
    onChange: ({ target }: { target: { value: string } }) =>
      onChange({ ...draft, text: target.value }),
  };

  return draft.kind === 'number' ? (
    <TextInput {...shared} {...typing} error={isUnreadable && 'Must be a number, such as 12.5'} />
  ) : (
    <Textarea
      {...shared}
      {...typing}
      autosize
      maxRows={12}
      error={isUnreadable && 'Must be JSON, such as "text", 12.5, true or null'}
    />
  );
}
