import {
  anyCaseEnum,
  HEADER_NAME,
  HTTP_METHODS,
  isExactNumber,
  LIMITS,
  type ExactNumber,
  type HttpMethod,
  type Json,
} from '@signalbox/contracts';
import { z } from 'zod';
import { truncate } from '../../platform/index.ts';
import { isReservedHeader } from '../../tools/index.ts';
import type { Field } from '../reading/field.ts';

export const TEXT = z.string().trim();
export const FILLED_TEXT = TEXT.min(1, 'Must not be empty');
export const NAME = FILLED_TEXT.max(200, 'At most 200 characters');
export const FLAG = z.boolean();
export const METHOD = anyCaseEnum(HTTP_METHODS);
export const COUNT = z.int().min(1, 'Must be 1 or more').max(1e6, 'At most 1000000');
export const LENGTH = z.int().min(0, 'Must not be negative');
export const VALUES = z.array(z.custom<Json>()).min(1, 'Must list at least one value');
export const NUMBER = z.custom<number | ExactNumber>(
  (value) => typeof value === 'number' || isExactNumber(value),
  'Must be a number',
);
export const HEADER = z
  .string()
  .regex(HEADER_NAME, 'Not a valid name for a header')
  .refine((name) => !isReservedHeader(name), 'Signalbox sets this header itself');
export const PATH = z
  .string()
  .max(1000, 'At most 1000 characters')
  .regex(/^\//, 'Must start with /')
  .refine((path) => !/[#\\\p{Cc}]/u.test(path), 'Must not hold #, \\ or a control character')
  .refine((path) => !/\/(\.|%2e){1,2}([/?]|$)/i.test(path), 'Must not have . or .. as a part')
  .refine((path) => !/[{}]/.test(path.replaceAll(/\{[^{}]+\}/g, '')), 'A brace has no partner');

const MAX_DESCRIPTION = 19_999;

export function isSafe(method: HttpMethod): boolean {
  return ['GET', 'HEAD', 'OPTIONS'].includes(method);
}

/** A tool's description, from the paragraphs that there are. */
export function describe(...paragraphs: (string | false | undefined)[]): string {
  return truncate([...new Set(paragraphs.filter(Boolean))].join('\n\n'), MAX_DESCRIPTION);
}

export function listed(heading: string, lines: (string | undefined)[]): string | undefined {
  const bullets = lines.filter(Boolean).map((line) => `- ${line}`);
  return bullets.length > 0 ? [`${heading}:`, ...bullets].join('\n') : undefined;
}

export function withinItemLimit<Item>(list: Field, items: Item[]): Item[] {
  if (items.length <= LIMITS.declaredItems) return items;
  list.fault(`Declares ${items.length} tools, and the limit is ${LIMITS.declaredItems}`);
  return [];
}
