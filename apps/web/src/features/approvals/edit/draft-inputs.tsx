import { ActionIcon, Button, Fieldset, Group, Stack } from '@mantine/core';
import type { JsonObject } from '@signalbox/contracts';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { fieldLabel, itemSchema, propertySchema } from '../../../ui/values/value-schema.ts';
import { containsMask } from '../masks.ts';
import {
  blankDraft,
  isRequired,
  toValue,
  type Draft,
  type ListDraft,
  type ObjectDraft,
} from './draft.ts';
import { ScalarInput } from './scalar-input.tsx';

interface DraftProps<Kind> {
  draft: Kind;
  schema: JsonObject;
  onChange: (draft: Kind) => void;
}

/** An input for each field of an object. It nests for objects and lists. */
export function ObjectInputs({ draft, schema, onChange }: DraftProps<ObjectDraft>): ReactNode {
  return (
    <Stack gap="sm">
      {draft.fields.map(([name, member], index) => {
        const memberSchema = propertySchema(schema, name);
        const label = fieldLabel(name, memberSchema);
        const set = (edited: Draft | null): void =>
          onChange({ ...draft, fields: draft.fields.with(index, [name, edited]) });

        return member === null ? (
          <AddButton
            key={name}
            what={label}
            onClick={() => set(blankDraft(memberSchema, 'json'))}
          />
        ) : (
          <Member
            key={name}
            label={label}
            draft={member}
            schema={memberSchema}
            onChange={set}
            onRemove={isRequired(schema, name) ? undefined : () => set(null)}
          />
        );
      })}
    </Stack>
  );
}

function ListInputs({ draft, schema, onChange }: DraftProps<ListDraft>): ReactNode {
  const { items } = draft;
  const set = (edited: Draft[]): void => onChange({ ...draft, items: edited });
  // A mask stands for the secret at its place in the list, so nothing before one may be removed.
  const lastMasked = items.findLastIndex((item) => containsMask(toValue(item) ?? ''));
  const lastKind = items.at(-1)?.kind;
  const newKind = lastKind === 'text' || lastKind === 'number' ? lastKind : 'json';

  return (
    <Stack gap="sm">
      {items.map((item, index) => (
        <Member
          key={index}
          label={`Item ${index + 1}`}
          draft={item}
          schema={itemSchema(schema)}
          onChange={(edited) => set(items.with(index, edited))}
          onRemove={index < lastMasked ? undefined : () => set(items.toSpliced(index, 1))}
        />
      ))}
      <AddButton
        what="an item"
        onClick={() => set([...items, blankDraft(itemSchema(schema), newKind)])}
      />
    </Stack>
  );
}

type MemberProps = DraftProps<Draft> & { label: string; onRemove: (() => void) | undefined };

function Member({ label, draft, onRemove, ...shared }: MemberProps): ReactNode {
  const input =
    draft.kind === 'object' || draft.kind === 'list' ? (
      <Fieldset legend={label} flex={1} miw={0} p="sm" bg="transparent">
        {draft.kind === 'object' ? (
          <ObjectInputs draft={draft} {...shared} />
        ) : (
          <ListInputs draft={draft} {...shared} />
        )}
      </Fieldset>
    ) : (
      <ScalarInput label={label} draft={draft} {...shared} />
    );

  return (
    <Group gap={4} wrap="nowrap" align="flex-start">
      {input}
      {onRemove && (
        <ActionIcon mt={29} aria-label={`Remove ${label}`} onClick={onRemove}>
          <IconX size={15} aria-hidden />
        </ActionIcon>
      )}
    </Group>
  );
}

function AddButton({ what, onClick }: { what: string; onClick: () => void }): ReactNode {
  return (
    <Button
      variant="default"
      w="fit-content"
      leftSection={<IconPlus size={14} />}
      onClick={onClick}
    >
      Add {what}
    </Button>
  );
}
