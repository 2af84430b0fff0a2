import { messageOf } from '../errors.ts';
import { isRawJson } from './exact-number.ts';

/** The server takes 64 levels, and a request puts a few around each value. */
const VALUE_DEPTH = 56;

interface Bounds {
  maxCharacters: number;
  maxDepth: number;
}

/** Gives the JSON that stands in for something that JSON cannot hold, or throws. */
type OnUnfit = (what: string) => string;

/** JSON with exact numbers. It throws unless the text says all that the value does. */
export function stringifyJson(value: unknown, maxCharacters = Infinity): string {
  return write(value, { maxCharacters, maxDepth: VALUE_DEPTH }, refuse);
}

/** The same for a request, whose values have been through one of the other two. */
export function stringifyRequest(request: object): string {
  return write(request, { maxCharacters: Infinity, maxDepth: Infinity }, refuse);
}

/** JSON for the record. It never throws: a note takes the place of whatever does not fit. */
export function stringifyLeniently(value: unknown, maxCharacters: number): string {
  const note = (what: string) => JSON.stringify(`[Not recorded: ${what}]`);
  try {
    return write(value, { maxCharacters, maxDepth: VALUE_DEPTH }, note);
  } catch (error) {
    return note(messageOf(error).slice(0, 200));
  }
}

function refuse(what: string): never {
  throw new TypeError(`it holds ${what}`);
}

function write(root: unknown, { maxCharacters, maxDepth }: Bounds, onUnfit: OnUnfit): string {
  const ancestors: object[] = [];
  // Counted on the way, so that a huge value costs no more time than a large one.
  let characters = 0;

  function spend(count: number): void {
    characters += count;
    if (characters > maxCharacters) {
      throw new RangeError(`it is longer than ${maxCharacters} characters`);
    }
  }

  function writeValue(given: unknown): string | undefined {
    if (ArrayBuffer.isView(given)) spend(given.byteLength);
    const value = simplified(given);
    if (typeof value === 'object' && value !== null && !isRawJson(value)) return writeNested(value);
    const text = writeScalar(value);
    spend((text?.length ?? 0) + 1);
    return text;
  }

  function writeScalar(value: unknown): string | undefined {
    if (isRawJson(value)) return value.rawJSON;
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'number' && !Number.isFinite(value)) return onUnfit(String(value));
    return JSON.stringify(value);
  }

  function writeNested(value: object): string {
    spend(2);
    if (ancestors.includes(value)) return onUnfit('a circular reference');
    if (ancestors.length >= maxDepth) return onUnfit(`more than ${maxDepth} levels of nesting`);
    ancestors.push(value);
    const text = Array.isArray(value)
      ? `[${Array.from(value, (item) => writeValue(item) ?? 'null').join(',')}]`
      : `{${Object.entries(value).flatMap(writeMember).join(',')}}`;
    ancestors.pop();
    return text;
  }

  function writeMember([key, value]: [string, unknown]): string[] {
    spend(key.length + 3);
    const text = writeValue(value);
    return text === undefined ? [] : [`${JSON.stringify(key)}:${text}`];
  }

  return writeValue(root) ?? 'null';
}

/** `JSON.stringify` writes a Map, a Set or an Error as `{}`, which would hide it from the rules. */
function simplified(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('toJSON' in value && typeof value.toJSON === 'function') {
    return (value as { toJSON(): unknown }).toJSON();
  }
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  if (value instanceof Error) return { name: value.name, message: value.message };
  return value;
}
