import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { labelOf, optionsByName } from '../../../lib/options.ts';
import { Section } from '../../../ui/section.tsx';
import { collectionsQuery, sourcesQuery } from '../../knowledge/index.ts';
import { RowList } from '../row-list.tsx';
import { NEW_SOURCE, type FieldsProps, type SourceRow } from './suite-values.ts';

export function SourceRows({ fields }: FieldsProps): ReactNode {
  return (
    <Section title="Sources" hint="What an agent answers from, in place of its own collections.">
      <RowList fields={fields} list="sources" noun="source" blank={NEW_SOURCE}>
        {(row, index) => <Inputs fields={fields} row={row} index={index} />}
      </RowList>
    </Section>
  );
}

function Inputs({
  fields,
  row,
  index,
}: FieldsProps & { row: SourceRow; index: number }): ReactNode {
  const collections = optionsByName(useQuery(collectionsQuery).data);
  const synced = useQuery(sourcesQuery).data?.filter(
    (each) => each.collectionId === row.collectionId,
  );

  function chooseCollection(collectionId: string): void {
    const name = row.name || labelOf(collections, collectionId);
    fields.replaceListItem('sources', index, { ...row, name, collectionId, sourceId: '' });
  }

  return (
    <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="xs">
      <NativeSelect
        label="Collection"
        data={[{ value: '', label: 'Choose…' }, ...collections]}
        {...fields.getInputProps(`sources.${index}.collectionId`)}
        onChange={({ target }) => chooseCollection(target.value)}
      />
      <TextInput label="Name" {...fields.getInputProps(`sources.${index}.name`)} />
      <NativeSelect
        label="Synced source"
        data={[{ value: '', label: 'The whole collection' }, ...optionsByName(synced)]}
        {...fields.getInputProps(`sources.${index}.sourceId`)}
      />
    </SimpleGrid>
  );
}
