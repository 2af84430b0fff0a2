import { randomUUID } from 'node:crypto';
import { ExactNumber } from './exact-number.ts';

/** Up to 15 digits and a two-digit exponent, a double holds every decimal number exactly. */
const BEYOND_A_DOUBLE = /[\d.]{16}|\d[eE][+-]?\d{3}/;
const ESCAPE_QUOTE_OR_NUMBER = /\\.|"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/** `JSON.parse`, except that a number which it would round becomes a bigint or an ExactNumber. */
export function parseJson(text: string): unknown {
  // This also refuses a number that would pass once it is marked, such as one with a leading zero.
  const rounded: unknown = JSON.parse(text);
  if (!BEYOND_A_DOUBLE.test(text)) return rounded;

  // Node 20 does not show a reviver the source text, so long numbers pass through as marked strings.
  const mark = randomUUID();
  let inString = false;
  const marked = text.replace(ESCAPE_QUOTE_OR_NUMBER, (token) => {
    if (token === '"') inString = !inString;
    return !inString && BEYOND_A_DOUBLE.test(token) ? `"${mark}${token}"` : token;
  });
  return JSON.parse(marked, (_key, value: unknown) =>
    typeof value === 'string' && value.startsWith(mark) ? exactly(value.slice(mark.length)) : value,
  );
}

function exactly(digits: string): number | bigint | ExactNumber {
  const rounded = Number(digits);
  if (/^-?\d+$/.test(digits)) return Number.isSafeInteger(rounded) ? rounded : BigInt(digits);
  return String(rounded) === digits ? rounded : new ExactNumber(digits);
}
