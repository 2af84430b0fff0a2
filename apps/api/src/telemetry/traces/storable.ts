import { jsonToText, LIMITS, type Json } from '@signalbox/contracts';
import { repairJson, repairText, truncate } from '../../platform/index.ts';

// A span tells of what has already happened, so what is too long is cut and not refused.

const NAME_CHARACTERS = 200;

export function storableText(text: string, limit: number = LIMITS.messageCharacters): string {
  // The ellipsis takes one.
  return repairText(text.length > limit ? truncate(text, limit - 1) : text);
}

export function storableName(name: string | undefined): string | undefined {
  return storableText(name?.trim() ?? '', NAME_CHARACTERS) || undefined;
}

/** A structure that is too long becomes the beginning of its JSON text. */
export function storableJson(value: Json | undefined): Json | undefined {
  if (value === undefined) return undefined;
  const text = jsonToText(value);
  return text.length > LIMITS.messageCharacters ? storableText(text) : repairJson(value);
}
