import { ActionIcon, Group, Input, PasswordInput, Stack, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { AddRowButton } from '../../../ui/add-row-button.tsx';
import type { HeaderRow } from './tool-values.ts';

interface HeaderFieldsProps {
  rows: HeaderRow[];
  error: ReactNode;
  onChange: (rows: HeaderRow[]) => void;
}

export function HeaderFields({ rows, error, onChange }: HeaderFieldsProps): ReactNode {
  return (
    <Input.Wrapper
      label="Headers"
      labelElement="div"
      description="For credentials. Values are stored encrypted and never shown again; enter them again if you change the host."
      error={error}
    >
      <Stack gap={6}>
        {rows.map((row, index) => (
          <Group key={index} gap="xs" wrap="nowrap">
            <TextInput
              flex={2}
              aria-label={`Name of header ${index + 1}`}
              placeholder="Authorization"
              readOnly={row.isStored}
              value={row.name}
              onChange={({ target }) => onChange(rows.with(index, { ...row, name: target.value }))}
            />
            <PasswordInput
              flex={3}
              aria-label={`Value of header ${index + 1}`}
              placeholder={row.isStored ? 'Stored; type to replace' : 'Bearer …'}
              autoComplete="new-password"
              value={row.value}
              onChange={({ target }) => onChange(rows.with(index, { ...row, value: target.value }))}
            />
            <ActionIcon
              aria-label={`Remove header ${index + 1}`}
              onClick={() => onChange(rows.toSpliced(index, 1))}
            >
              <IconTrash size={15} aria-hidden />
            </ActionIcon>
          </Group>
        ))}
        <AddRowButton onClick={() => onChange([...rows, { name: '', value: '', isStored: false }])}>
          Add header
        </AddRowButton>
      </Stack>
    </Input.Wrapper>
  );
}
