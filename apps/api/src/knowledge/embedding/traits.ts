import { join } from 'node:path';
import type { ProviderKind } from '@signalbox/contracts';
import { z } from 'zod';
import { readFileIfPresent } from '../../platform/index.ts';
import type { ModelTraits } from './process/protocol.ts';

/** What a model's own files do not say. A `window` here is where other servers cut its input. */
const FAMILIES: { name: RegExp; traits: Partial<ModelTraits> }[] = [
  { name: /all-MiniLM/i, traits: { window: 256 } },
  { name: /all-mpnet/i, traits: { window: 384 } },
  { name: /paraphrase-/i, traits: { window: 128 } },
  { name: /\bbge-/i, traits: { pooling: 'cls' } },
  { name: /\be5-/i, traits: { prefixes: { query: 'query: ', passage: 'passage: ' } } },
  {
    name: /nomic-embed-text/i,
    traits: { prefixes: { query: 'search_query: ', passage: 'search_document: ' } },
  },
];

const USUAL: ModelTraits = { window: 512, pooling: 'mean', prefixes: { query: '', passage: '' } };
/** Without its tokenizer a model's tokens can only be estimated, so this leaves a wide margin. */
const UNKNOWN_WINDOW = 200;

const settingsSchema = z.object({
  max_seq_length: z.number().nullish(),
  model_max_length: z.number().nullish(),
  max_position_embeddings: z.number().nullish(),
  pooling_mode_cls_token: z.boolean().nullish(),
});

/** Of a model whose tokenizer and settings are in `folder`. */
export async function traitsIn(
  folder: string,
  name: string,
  { isLocal }: { isLocal: boolean },
): Promise<ModelTraits> {
  const read = async (file: string): Promise<z.infer<typeof settingsSchema>> =>
    settingsSchema.parse(JSON.parse((await readFileIfPresent(join(folder, file))) ?? '{}'));
  const family = familyOf(name);
  const windows = [
    isLocal ? undefined : family.window,
    (await read('sentence_bert_config.json')).max_seq_length,
    (await read('tokenizer_config.json')).model_max_length,
    (await read('config.json')).max_position_embeddings,
    // A tokenizer without a limit states an enormous one.
  ].filter((window): window is number => typeof window === 'number' && window < 1e6);
  const { pooling_mode_cls_token: poolsByCls } = await read('1_Pooling/config.json');

  return {
    ...USUAL,
    ...family,
    ...(poolsByCls && { pooling: 'cls' }),
    window: windows.length > 0 ? Math.min(...windows) : USUAL.window,
    folder,
  };
}

/** Of a provider's model for which no tokenizer was named. */
export function traitsAtProvider(kind: ProviderKind, name: string): ModelTraits {
  if (/text-embedding-(3|ada)/.test(name)) return { ...USUAL, window: 8191 };
  if (kind === 'google') return { ...USUAL, window: 2040, isWindowInBytes: true };
  const family = familyOf(name);
  return { ...USUAL, ...family, window: Math.min(UNKNOWN_WINDOW, family.window ?? Infinity) };
}

function familyOf(name: string): Partial<ModelTraits> {
  return FAMILIES.find((family) => family.name.test(name))?.traits ?? {};
}
