import { ActionIcon, Group, Input, Paper, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { humanize } from '../../lib/format.ts';
import { AddRowButton } from '../../ui/add-row-button.tsx';

interface RowListProps<List extends string, Row, Values> {
  fields: UseFormReturnType<Values>;
  list: List;
  noun: string;
  blank: Row;
  children: (row: Row, index: number) => ReactNode;
}

/** The inputs for a list of a form, which names it among its `rowLists`. */
export function RowList<List extends string, Row, Values extends Record<List, Row[]>>(
  props: RowListProps<List, Row, Values>,
): ReactNode {
  const { fields, list, noun, blank, children } = props;
  const rows: Row[] = fields.values[list];

  function replace(changed: Row[]): void {
    fields.setValues((values) => ({ ...values, [list]: changed }));
    // They go by position.
    fields.clearErrors();
  }

  return (
    <Stack gap={6}>
      {rows.map((row, index) => (
        <Paper
          key={index}
          component="fieldset"
          aria-label={`${humanize(noun)} ${index + 1}`}
          withBorder
          m={0}
          p="xs"
          miw={0}
        >
          <Group gap="xs" wrap="nowrap" align="flex-start">
            <Stack gap="xs" flex={1} miw={0}>
              {children(row, index)}
              <Fault message={fields.errors[`${list}.${index}`]} />
            </Stack>
            <ActionIcon
              aria-label={`Remove ${noun} ${index + 1}`}
              onClick={() => replace(rows.toSpliced(index, 1))}
            >
              <IconTrash size={15} aria-hidden />
            </ActionIcon>
          </Group>
        </Paper>
      ))}
      <Fault message={fields.errors[list]} />
      <AddRowButton onClick={() => replace([...rows, blank])}>{`Add ${noun}`}</AddRowButton>
    </Stack>
  );
}

function Fault({ message }: { message: ReactNode }): ReactNode {
  return message && <Input.Error role="alert">{message}</Input.Error>;
}
