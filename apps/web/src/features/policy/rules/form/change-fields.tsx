import {
  Checkbox,
  CloseButton,
  Group,
  Input,
  NativeSelect,
  NumberInput,
  Stack,
  TextInput,
} from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { REDACTIONS } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { optionsOfEnum } from '../../../../lib/options.ts';
import { AddRowButton } from '../../../../ui/add-row-button.tsx';
import classes from '../../policy.module.css';
import { REDACTION_NAMES } from '../looks.ts';
import { NEW_CHANGE, toRows, type ChangeValues } from './change-values.ts';
import type { RuleValues } from './rule-values.ts';

const TYPES = optionsOfEnum(['REDACT', 'CAP', 'SET']);
const FORMATS = [
  { value: 'text', label: 'Text' },
  { value: 'json', label: 'JSON' },
];

type Fields = UseFormReturnType<RuleValues>;

export function ChangeFields({ fields }: { fields: Fields }): ReactNode {
  const changes = Object.values(fields.values.changes);

  function replace(rows: ChangeValues[]): void {
    fields.setFieldValue('changes', toRows(rows));
    // They are kept by position, and would now stand at another row.
    fields.clearErrors();
  }

  return (
    <Stack gap="xs">
      <ol className={classes.rows} aria-label="Changes to the input">
        {changes.map((change, index) => (
          <ChangeRow
            key={index}
            fields={fields}
            change={change}
            index={index}
            onRemove={changes.length > 1 ? () => replace(changes.toSpliced(index, 1)) : undefined}
          />
        ))}
      </ol>
      <Input.Description mt={0}>
        Applied from the top. A field is a path such as <code>customer.email</code>, and{' '}
        <code>items.*.price</code> reaches every item.
      </Input.Description>
      <AddRowButton onClick={() => replace([...changes, { ...NEW_CHANGE, type: 'SET' }])}>
        Add change
      </AddRowButton>
    </Stack>
  );
}

interface ChangeRowProps {
  fields: Fields;
  change: ChangeValues;
  index: number;
  onRemove: (() => void) | undefined;
}

function ChangeRow({ fields, change: { type }, index, onRemove }: ChangeRowProps): ReactNode {
  const input = (name: keyof ChangeValues) => fields.getInputProps(`changes.${index}.${name}`);

  return (
    <li>
      <Group gap="xs" align="flex-start" wrap="nowrap">
        <NativeSelect
          label={`Change ${index + 1}`}
          w={104}
          flex="none"
          data={TYPES}
          {...input('type')}
        />
        <TextInput
          label="Field"
          flex={1}
          placeholder={type === 'REDACT' ? 'The whole input' : undefined}
          spellCheck={false}
          {...input('field')}
        />
        {onRemove && (
          <CloseButton mt={29} aria-label={`Remove change ${index + 1}`} onClick={onRemove} />
        )}
      </Group>
      {type === 'CAP' && <NumberInput label="At most" w={160} allowNegative {...input('max')} />}
      {type === 'SET' && (
        <Group gap="xs" align="flex-start" wrap="nowrap">
          <NativeSelect label="Format" w={104} flex="none" data={FORMATS} {...input('format')} />
          <TextInput label="Value" flex={1} spellCheck={false} {...input('value')} />
        </Group>
      )}
      {type === 'REDACT' && (
        <Checkbox.Group label="What to redact" {...input('kinds')}>
          <Group gap="xs" mb={4} style={{ columnGap: '1rem' }}>
            {REDACTIONS.map((kind) => (
              <Checkbox key={kind} value={kind} label={REDACTION_NAMES[kind]} />
            ))}
          </Group>
        </Checkbox.Group>
      )}
    </li>
  );
}
