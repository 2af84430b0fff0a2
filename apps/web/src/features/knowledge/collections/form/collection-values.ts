import {
  DEFAULT_CHUNK_OVERLAP,
  DEFAULT_CHUNK_SIZE,
  DEFAULT_TOP_K,
  type Collection,
  type CreateCollection,
  type FieldError,
  type UpdateCollection,
} from '@signalbox/contracts';
import { optionalText, type NumberValue } from '../../../../lib/use-api-form.ts';
import type { LabelValues } from '../../labels/labels.ts';

export interface CollectionValues extends LabelValues {
  name: string;
  description: string;
  /** Empty for a local model. */
  embeddingProviderId: string;
  embeddingModel: string;
  tokenizer: string;
  chunkSize: NumberValue;
  chunkOverlap: NumberValue;
  topK: NumberValue;
}

const OWN_FIELDS = ['name', 'description', 'labels', 'topK'] as const;
const INDEX_FIELDS = [
  'embeddingProviderId',
  'embeddingModel',
  'tokenizer',
  'chunkSize',
  'chunkOverlap',
] as const;

export function toValues(collection: Collection | undefined): CollectionValues {
  // During a rebuild, the settings to edit are those that it is heading for.
  const index = collection?.rebuild ?? collection;
  return {
    name: collection?.name ?? '',
    description: collection?.description ?? '',
    labels: collection?.labels ?? [],
    acceptsLoss: false,
    embeddingProviderId: index?.embeddingProviderId ?? '',
    embeddingModel: index?.embeddingModel ?? '',
    tokenizer: index?.tokenizer ?? '',
    chunkSize: index?.chunkSize ?? DEFAULT_CHUNK_SIZE,
    chunkOverlap: index?.chunkOverlap ?? DEFAULT_CHUNK_OVERLAP,
    topK: collection?.topK ?? DEFAULT_TOP_K,
  };
}

export function toRequest(values: CollectionValues, localModel: string | undefined): unknown {
  const { name, description, labels, embeddingProviderId, embeddingModel, tokenizer } = values;
  const isLocal = embeddingProviderId === '';
  const required = (value: NumberValue): number | null => (value === '' ? null : Number(value));

  return {
    name,
    description,
    labels,
    embeddingProviderId: embeddingProviderId || null,
    embeddingModel: isLocal ? (optionalText(embeddingModel) ?? localModel) : embeddingModel,
    tokenizer: isLocal ? null : (optionalText(tokenizer) ?? null),
    chunkSize: required(values.chunkSize),
    chunkOverlap: required(values.chunkOverlap),
    topK: required(values.topK),
  };
}

export function checkOverlap({ chunkSize, chunkOverlap }: CollectionValues): FieldError[] {
  if (chunkSize === '' || Number(chunkOverlap) < Number(chunkSize)) return [];
  return [{ path: 'chunkOverlap', message: 'Must be less than the chunk size' }];
}

export function needsRebuild(before: CollectionValues, after: CollectionValues): boolean {
  return INDEX_FIELDS.some((field) => before[field] !== after[field]);
}

/**
 * What was edited, so as not to undo someone else's change. The index's settings go together,
 * because the server would choose anew those that are left out.
 */
export function editsOf(
  request: CreateCollection,
  before: CollectionValues,
  after: CollectionValues,
): UpdateCollection {
  const edited = [
    ...OWN_FIELDS.filter((field) => String(before[field]) !== String(after[field])),
    ...(needsRebuild(before, after) ? INDEX_FIELDS : []),
  ];
  return Object.fromEntries(edited.map((field) => [field, request[field]]));
}
