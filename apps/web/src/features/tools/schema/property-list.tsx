import { ActionIcon, Checkbox, Group, Paper, Stack, Switch, Text, TextInput } from '@mantine/core';
import { isJsonObject, type JsonObject } from '@signalbox/contracts';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { AddRowButton } from '../../../ui/add-row-button.tsx';
import { ChoicesInput, NameInput, TypeSelect, type SchemaProps } from './property-inputs.tsx';
import {
  hiddenKeywords,
  isSensitive,
  propertiesOf,
  typeOf,
  withKeyword,
  withNewProperty,
  withoutProperty,
  withProperty,
  withRenamedProperty,
  withRequired,
  withSensitive,
  type Property,
} from './schema-edits.ts';

/** The properties of an object's schema. It nests for objects and for lists of them. */
export function PropertyList({
  schema,
  onChange,
  isNested = false,
}: SchemaProps & { isNested?: boolean }): ReactNode {
  return (
    <Stack gap={6}>
      {propertiesOf(schema).map((property, index) => (
        // Keyed by place, so that a row keeps its focus when it is renamed.
        <PropertyRow key={index} property={property} schema={schema} onChange={onChange} />
      ))}
      <AddRowButton onClick={() => onChange(withNewProperty(schema))}>
        {isNested ? 'Add field' : 'Add argument'}
      </AddRowButton>
    </Stack>
  );
}

function PropertyRow({
  property,
  schema: parent,
  onChange,
}: SchemaProps & { property: Property }): ReactNode {
  const { name, isRequired } = property;
  const schema = isJsonObject(property.schema) ? property.schema : null;
  const edit = (edited: JsonObject): void => onChange(withProperty(parent, name, edited));

  return (
    <Paper component="fieldset" aria-label={name} withBorder m={0} p="xs" miw={0}>
      <Stack gap={6}>
        <Group gap="xs" align="flex-start">
          <NameInput
            name={name}
            siblings={propertiesOf(parent).map((sibling) => sibling.name)}
            onRename={(to) => onChange(withRenamedProperty(parent, name, to))}
          />
          {schema && <TypeSelect aria-label="Type" schema={schema} onChange={edit} />}
          <Group gap="xs" h={36}>
            <Checkbox
              label="Required"
              checked={isRequired}
              onChange={({ target }) => onChange(withRequired(parent, name, target.checked))}
            />
            <ActionIcon
              aria-label={`Remove ${name}`}
              onClick={() => onChange(withoutProperty(parent, name))}
            >
              <IconTrash size={15} aria-hidden />
            </ActionIcon>
          </Group>
        </Group>
        {schema && (
          <>
            <TextInput
              aria-label="Meaning"
              placeholder="What it means, for the model"
              value={typeof schema.description === 'string' ? schema.description : ''}
              onChange={({ target }) => edit(withKeyword(schema, 'description', target.value))}
            />
            <TypeDetails schema={schema} onChange={edit} />
            <Switch
              my={2}
              size="xs"
              label="Sensitive: masked for reviewers and in notifications"
              checked={isSensitive(schema)}
              onChange={({ target }) => edit(withSensitive(schema, target.checked))}
            />
          </>
        )}
      </Stack>
    </Paper>
  );
}

/** What there is to say about a value of one type. */
function TypeDetails({ schema, onChange, isItem }: SchemaProps & { isItem?: boolean }): ReactNode {
  const type = typeOf(schema);
  // A list's items have no switch for the sensitive marks.
  const hidden = hiddenKeywords(isItem ? schema : withSensitive(schema, false));
  const { items } = schema;
  const editItems = (edited: JsonObject): void => onChange(withKeyword(schema, 'items', edited));

  return (
    <>
      {type === 'string' && <ChoicesInput schema={schema} onChange={onChange} />}
      {type === 'object' && <PropertyList isNested schema={schema} onChange={onChange} />}
      {type === 'array' && isJsonObject(items) && (
        <>
          <TypeSelect label="Each item is" schema={items} onChange={editItems} />
          <TypeDetails isItem schema={items} onChange={editItems} />
        </>
      )}
      {hidden.length > 0 && (
        <Text size="xs" c="dimmed">
          Also set, in the JSON view: {hidden.join(', ')}
        </Text>
      )}
    </>
  );
}
