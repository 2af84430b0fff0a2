import { LIMITS, parseJson, type Json } from '@signalbox/contracts';
import { errorMessage } from '../errors.ts';

export type JsonReading = { ok: true; value: Json } | { ok: false; fault: string };

/**
 * Parses JSON from outside with exact numbers and bounded nesting.
 * A fault completes the sentence "The text …".
 */
export function readJson(text: string, maxDepth: number = LIMITS.jsonDepth): JsonReading {
  if (nestsDeeperThan(text, maxDepth)) {
    return { ok: false, fault: `is nested deeper than the limit of ${maxDepth} levels` };
  }
  try {
    return { ok: true, value: parseJson(text.replace(/^\uFEFF/, '')) };
  } catch (error) {
    return { ok: false, fault: `is not valid JSON (${errorMessage(error)})` };
  }
}

/** The value of a JSON text, or the text itself if it is not one. */
export function jsonOrText(text: string): Json {
  const reading = readJson(text);
  return reading.ok ? reading.value : text;
}

// Measured on the text, because everything that walks the parsed value recurses.
function nestsDeeperThan(text: string, maxDepth: number): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (inString) {
      if (character === '\\') index++;
      else if (character === '"') inString = false;
    } else if (character === '"') {
      inString = true;
    } else if (character === '{' || character === '[') {
      if (++depth > maxDepth) return true;
    } else if (character === '}' || character === ']') {
      depth--;
    }
  }
  return false;
}
