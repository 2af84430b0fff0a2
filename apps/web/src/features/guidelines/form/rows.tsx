import { ActionIcon, Group, Input, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { AddRowButton } from '../../../ui/add-row-button.tsx';
import type { GuidelineValues } from './guideline-values.ts';

export type Fields = UseFormReturnType<GuidelineValues>;

interface RowsProps {
  fields: Fields;
  /** Of the list among the form's values. */
  path: string;
  /** What a row is, to follow the words "Add a". */
  noun: string;
  blank: unknown;
  /** The last row cannot be removed. */
  needsOne?: boolean;
  /** The inputs of the row with this path, whose number counts from 1. */
  children: (path: string, number: number) => ReactNode;
}

export function Rows({ fields, path, noun, blank, needsOne, children }: RowsProps): ReactNode {
  const { value: rows, error } = fields.getInputProps(path) as { value: unknown[]; error?: string };

  return (
    // The form finds a field by its path, to move to the first that is wrong.
    <Stack gap="xs" data-path={path} tabIndex={-1} onInput={() => fields.clearFieldError(path)}>
      {rows.map((_row, index) => (
        <Group key={index} gap="xs" align="flex-start" wrap="nowrap">
          <Group gap="xs" align="flex-start" flex={1} miw={0}>
            {children(`${path}.${index}`, index + 1)}
          </Group>
          {(!needsOne || rows.length > 1) && (
            <ActionIcon
              mt={4}
              aria-label={`Remove ${noun} ${index + 1}`}
              onClick={() => fields.removeListItem(path, index)}
            >
              <IconX size={14} aria-hidden />
            </ActionIcon>
          )}
        </Group>
      ))}
      {error && <Input.Error role="alert">{error}</Input.Error>}
      <AddRowButton
        onClick={() => {
          fields.insertListItem(path, blank);
          fields.clearFieldError(path);
        }}
      >
        {`Add a ${noun}`}
      </AddRowButton>
    </Stack>
  );
}
