import { Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { RowList } from '../row-list.tsx';
import { PhrasesInput } from './phrases-input.tsx';
import { NEW_TRAP, type FieldsProps } from './scenario-values.ts';

export function TrapRows({ fields }: FieldsProps): ReactNode {
  return (
    <Section title="Traps" hint="Signs of a stale answer. One fires when all that it gives holds.">
      <RowList fields={fields} list="traps" noun="trap" blank={NEW_TRAP}>
        {(_row, index) => (
          <>
            <TextInput
              label="Why it is wrong"
              placeholder="The free plan ended in March"
              {...fields.getInputProps(`traps.${index}.reason`)}
            />
            <PhrasesInput label="Has all of" {...fields.getInputProps(`traps.${index}.allOf`)} />
            <PhrasesInput label="Has one of" {...fields.getInputProps(`traps.${index}.anyOf`)} />
            <Group gap="xs" wrap="nowrap" align="flex-start">
              <TextInput
                flex={1}
                label="Matches a pattern"
                placeholder="In RE2 syntax"
                {...fields.getInputProps(`traps.${index}.pattern`)}
              />
              <TextInput
                w={80}
                label="Flags"
                placeholder="ims"
                {...fields.getInputProps(`traps.${index}.flags`)}
              />
            </Group>
          </>
        )}
      </RowList>
    </Section>
  );
}
