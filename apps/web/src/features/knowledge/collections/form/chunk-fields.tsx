import { Group, NumberInput, Text } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { Collection } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import type { CollectionValues } from './collection-values.ts';

interface ChunkFieldsProps {
  fields: UseFormReturnType<CollectionValues>;
  collection: Collection | undefined;
}

export function ChunkFields({ fields, collection }: ChunkFieldsProps): ReactNode {
  const limit = collection && knownLimit(collection, fields.values.embeddingModel);

  return (
    <div>
      <Group grow align="flex-start">
        <NumberInput
          label="Chunk size"
          allowDecimal={false}
          {...fields.getInputProps('chunkSize')}
        />
        <NumberInput
          label="Overlap"
          allowDecimal={false}
          {...fields.getInputProps('chunkOverlap')}
        />
      </Group>
      <Text size="xs" c="dimmed" mt={5}>
        In tokens. Small chunks suit facts, and large ones summaries.{' '}
        {limit !== undefined && limit < Number(fields.values.chunkSize) ? (
          <Text span inherit fw={600} c="var(--mantine-color-text)">
            This model reads only {limit}, so that is the effective size.
          </Text>
        ) : (
          'A chunk is never longer than the model reads.'
        )}
      </Text>
    </div>
  );
}

/** What the model reads is known only once it has cut this collection's chunks short. */
function knownLimit(collection: Collection, model: string): number | undefined {
  const { embeddingModel, effectiveChunkSize, chunkSize } = collection;
  if (model !== embeddingModel || effectiveChunkSize === null) return undefined;
  return effectiveChunkSize < chunkSize ? effectiveChunkSize : undefined;
}
