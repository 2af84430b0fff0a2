import { z } from 'zod';
import type { Field } from '../../reading/field.ts';
import { FILLED_TEXT } from '../values.ts';

export const PROMPT = FILLED_TEXT.max(20_000, 'At most 20000 characters');
export const PHRASE = FILLED_TEXT.max(1000, 'At most 1000 characters');
export const REASON = FILLED_TEXT.max(2000, 'At most 2000 characters');

export const MAX_CHECKS = 100;

/** YAML takes `404` for a number. */
const PHRASE_OR_COUNT = z.preprocess(
  (value) => (Number.isSafeInteger(value) ? String(value) : value),
  PHRASE,
);

export function readPhrases(list: Field): string[] {
  const phrases = list.items().flatMap((item) => item.needed().read(PHRASE_OR_COUNT) ?? []);
  return limited(list, [...new Set(phrases)], 'phrases');
}

export function limited<Item>(field: Field, items: Item[], nouns: string): Item[] {
  if (items.length > MAX_CHECKS) field.fault(`At most ${MAX_CHECKS} ${nouns}`);
  return items;
}
