import { ActionIcon, Group, Input, Stack, Textarea, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { AddRowButton } from '../../../ui/add-row-button.tsx';
import type { VariableRow } from './schedule-values.ts';

interface VariableFieldsProps {
  rows: VariableRow[];
  error: ReactNode;
  onChange: (rows: VariableRow[]) => void;
}

export function VariableFields({ rows, error, onChange }: VariableFieldsProps): ReactNode {
  return (
    <Input.Wrapper
      label="Variables"
      labelElement="div"
      error={error}
      errorProps={{ role: 'alert' }}
    >
      {/* The form finds it by its path, to bring an error into view. */}
      <Stack gap={6} data-path="variables" tabIndex={-1}>
        {rows.map((row, index) => (
          <Group key={index} gap="xs" wrap="nowrap" align="flex-start">
            <TextInput
              flex={1}
              aria-label={`Name of variable ${index + 1}`}
              placeholder="Name"
              autoComplete="off"
              value={row.name}
              onChange={({ target }) => onChange(rows.with(index, { ...row, name: target.value }))}
            />
            <Textarea
              flex={2}
              aria-label={`Value of variable ${index + 1}`}
              placeholder="Value"
              autosize
              maxRows={6}
              value={row.value}
              onChange={({ target }) => onChange(rows.with(index, { ...row, value: target.value }))}
            />
            <ActionIcon
              mt={4}
              aria-label={`Remove variable ${index + 1}`}
              onClick={() => onChange(rows.toSpliced(index, 1))}
            >
              <IconTrash size={15} aria-hidden />
            </ActionIcon>
          </Group>
        ))}
        <AddRowButton onClick={() => onChange([...rows, { name: '', value: '' }])}>
          Add variable
        </AddRowButton>
      </Stack>
    </Input.Wrapper>
  );
}
