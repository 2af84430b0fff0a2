import { Button, Fieldset, Group, Input, Stack, TextInput } from '@mantine/core';
import { isJsonObject, type FieldError, type Json, type JsonObject } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { fieldLabel, propertySchema, propertySchemas } from '../../../ui/values/value-schema.ts';
import { FieldInput } from './field-input.tsx';
import { describeErrors, errorsWithin, isWithin, requiredNames } from './field-values.ts';

interface FieldInputsProps {
  value: JsonObject;
  schema: JsonObject;
  errors: readonly FieldError[];
  /** `edited` is the path of the field that changed. */
  onChange: (value: JsonObject, edited: string) => void;
}

/** An input for each field that the schema names, and for any other that the object has. */
export function FieldInputs({ value, schema, errors, onChange }: FieldInputsProps): ReactNode {
  const declared = Object.keys(propertySchemas(schema));
  const names = [...new Set([...declared, ...Object.keys(value)])];
  const unplaced = errors.filter((error) => !names.some((name) => isWithin(error, name)));

  function set(name: string, member: Json | undefined, edited = name): void {
    const { [name]: _previous, ...others } = value;
    onChange(member === undefined ? others : { ...value, [name]: member }, edited);
  }

  function renderField(name: string): ReactNode {
    const member = Object.hasOwn(value, name) ? value[name] : undefined;
    const memberSchema = propertySchema(schema, name);
    const isDeclared = declared.includes(name);
    const label = isDeclared ? fieldLabel(name, memberSchema) : name;

    if (isJsonObject(memberSchema.properties) && (member === undefined || isJsonObject(member))) {
      return (
        <Fieldset key={name} legend={label} p="sm" bg="none">
          <FieldInputs
            value={member ?? {}}
            schema={memberSchema}
            errors={errorsWithin(errors, name)}
            onChange={(group, edited) =>
              set(name, Object.keys(group).length > 0 ? group : undefined, `${name}.${edited}`)
            }
          />
        </Fieldset>
      );
    }

    return (
      <FieldInput
        key={name}
        label={label}
        schema={memberSchema}
        isRequired={requiredNames(schema).includes(name)}
        isRemovable={!isDeclared}
        value={member}
        error={describeErrors(errorsWithin(errors, name))}
        onChange={(changed) => set(name, changed)}
      />
    );
  }

  return (
    <Stack gap="sm">
      {names.map(renderField)}
      {declared.length === 0 && <AddField taken={names} onAdd={(name) => set(name, '')} />}
      {unplaced.length > 0 && <Input.Error>{describeErrors(unplaced)}</Input.Error>}
    </Stack>
  );
}

interface AddFieldProps {
  taken: readonly string[];
  onAdd: (name: string) => void;
}

function AddField({ taken, onAdd }: AddFieldProps): ReactNode {
  const [typed, setTyped] = useState('');
  const name = typed.trim();
  const isTaken = taken.includes(name);

  function add(): void {
    if (name === '' || isTaken) return;
    onAdd(name);
    setTyped('');
  }

  return (
    <Group gap="xs" wrap="nowrap" align="flex-start">
      <TextInput
        flex={1}
        aria-label="Name of a new field"
        placeholder="Name of a new field"
        autoComplete="off"
        value={typed}
        error={isTaken && 'There is a field with this name'}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          // It would also submit a form around the fields.
          event.preventDefault();
          add();
        }}
      />
      <Button size="sm" variant="default" onClick={add}>
        Add field
      </Button>
    </Group>
  );
}
