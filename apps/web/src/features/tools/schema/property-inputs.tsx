import { NativeSelect, TagsInput, TextInput } from '@mantine/core';
import type { JsonObject } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import {
  ARGUMENT_TYPES,
  choicesOf,
  typeOf,
  withKeyword,
  withType,
  type ArgumentType,
} from './schema-edits.ts';

export interface SchemaProps {
  schema: JsonObject;
  onChange: (schema: JsonObject) => void;
}

const TYPE_NAMES: Record<ArgumentType, string> = {
  string: 'Text',
  integer: 'Whole number',
  number: 'Number',
  boolean: 'True or false',
  array: 'List',
  object: 'Object',
};
const TYPES = ARGUMENT_TYPES.map((type) => ({ value: type, label: TYPE_NAMES[type] }));

interface NameInputProps {
  name: string;
  siblings: string[];
  onRename: (name: string) => void;
}

/** Renames when typing ends, because a name on its way might overwrite a sibling's. */
export function NameInput({ name, siblings, onRename }: NameInputProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const wanted = typed?.trim() ?? name;
  const isTaken = wanted !== name && siblings.includes(wanted);

  function finish(): void {
    if (wanted !== '' && wanted !== name && !isTaken) onRename(wanted);
    setTyped(null);
  }

  return (
    <TextInput
      flex="1 1 10rem"
      aria-label="Argument name"
      error={isTaken && 'Another argument has this name'}
      value={typed ?? name}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={finish}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        finish();
      }}
    />
  );
}

type TypeSelectProps = SchemaProps & ({ label: string } | { 'aria-label': string });

export function TypeSelect({ schema, onChange, ...label }: TypeSelectProps): ReactNode {
  const type = typeOf(schema);

  return (
    <NativeSelect
      {...label}
      w={150}
      data={type ? TYPES : [{ value: '', label: 'Custom' }, ...TYPES]}
      value={type ?? ''}
      onChange={({ target }) => {
        const chosen = ARGUMENT_TYPES.find((each) => each === target.value);
        if (chosen) onChange(withType(schema, chosen));
      }}
    />
  );
}

export function ChoicesInput({ schema, onChange }: SchemaProps): ReactNode {
  const choices = choicesOf(schema);
  if (choices === null) return null;

  return (
    <TagsInput
      aria-label="Allowed values"
      placeholder={choices.length === 0 ? 'Allowed values, if only some are' : undefined}
      splitChars={[]}
      value={choices}
      onChange={(edited) => onChange(withKeyword(schema, 'enum', edited))}
    />
  );
}
