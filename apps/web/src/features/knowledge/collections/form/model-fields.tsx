import { NativeSelect, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { EmbeddingOptions } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { optionsByName } from '../../../../lib/options.ts';
import { useCan } from '../../../access/index.ts';
import type { CollectionValues } from './collection-values.ts';

const RUNTIMES: Record<EmbeddingOptions['runtime'], string> = {
  NATIVE: 'It runs on the native runtime.',
  WEBASSEMBLY: 'It runs in WebAssembly, which is several times slower.',
};

interface ModelFieldsProps {
  fields: UseFormReturnType<CollectionValues>;
  /** Nothing while they load. */
  options: EmbeddingOptions | undefined;
}

export function ModelFields({ fields, options }: ModelFieldsProps): ReactNode {
  const canDownload = useCan('models:manage');
  const isLocal = fields.values.embeddingProviderId === '';

  return (
    <>
      <NativeSelect
        label="Embeddings from"
        data={[{ value: '', label: 'A local model' }, ...optionsByName(options?.providers)]}
        description={
          isLocal
            ? `No key is needed, and no text leaves the server. ${options ? RUNTIMES[options.runtime] : ''}`
            : 'Every document and query is sent to this provider.'
        }
        {...fields.getInputProps('embeddingProviderId')}
        onChange={({ target }) =>
          // One provider's model means nothing to another.
          fields.setValues({ embeddingProviderId: target.value, embeddingModel: '', tokenizer: '' })
        }
      />
      <TextInput
        label="Embedding model"
        placeholder={isLocal ? options?.localModel : 'text-embedding-3-small'}
        readOnly={isLocal && !canDownload}
        description={describeModel(isLocal, canDownload)}
        {...fields.getInputProps('embeddingModel')}
      />
      {!isLocal && (
        <TextInput
          label="Tokenizer"
          placeholder="Optional"
          readOnly={!canDownload}
          description="The model’s name on Hugging Face, whose tokenizer then measures the chunks."
          {...fields.getInputProps('tokenizer')}
        />
      )}
    </>
  );
}

function describeModel(isLocal: boolean, canDownload: boolean): string {
  if (!isLocal) return 'As the provider names it.';
  return canDownload
    ? 'A name on Hugging Face, downloaded once. Leave it empty for the server’s default.'
    : 'Only an administrator can download another model.';
}
