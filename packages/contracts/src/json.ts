/** A number that a double cannot hold, kept as its source text. `JSON.stringify` writes it back. */
export interface ExactNumber {
  readonly rawJSON: string;
}

export type JsonScalar = null | boolean | number | string | ExactNumber;
export type Json = JsonScalar | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

interface SourceAwareJson {
  parse(
    text: string,
    reviver: (key: string, value: unknown, context: { source?: string }) => unknown,
  ): Json;
  rawJSON(text: string): ExactNumber;
  isRawJSON(value: unknown): boolean;
}

const json = JSON as unknown as SourceAwareJson;

/** Up to 15 digits and a two-digit exponent, a double holds every decimal number exactly. */
const BEYOND_A_DOUBLE = /[\d.]{16}|\d[eE][+-]?\d{3}/;
/** The same where a number can stand. Ids and hashes are full of the likes of `1e234`. */
const HAS_SUCH_A_NUMBER = /(?:^|[\s:,[])-?(?:[\d.]{16}|[\d.]{1,15}[eE][+-]?\d{3})/;

/** `JSON.parse` that keeps a 19-digit id, or any other number that it would round, exact. */
export function parseJson(text: string): Json {
  // A reviver makes parsing several times slower, so most texts skip it.
  if (!HAS_SUCH_A_NUMBER.test(text)) return JSON.parse(text) as Json;

  return json.parse(text, (_key, value, { source }) => {
    if (typeof value !== 'number' || source === undefined) return value;
    const wouldChange = BEYOND_A_DOUBLE.test(source) && String(value) !== source;
    return wouldChange ? json.rawJSON(source) : value;
  });
}

export function isExactNumber(value: unknown): value is ExactNumber {
  return json.isRawJSON(value);
}

export function isJsonObject(value: unknown): value is JsonObject {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !isExactNumber(value)
  );
}

/** A string as itself and anything else as JSON, for a URL, a prompt or a label. */
export function jsonToText(value: Json): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}
