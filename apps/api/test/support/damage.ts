import { isJsonObject, parseJson } from '@signalbox/contracts';
import * as fc from 'fast-check';

/** What Postgres refuses, as `JSON.stringify` writes it. */
export const UNSTORABLE = /(?<!\\)(\\\\)*\\u(0000|d[89a-f])/;

/** Names that every object has, and text that escaping, Postgres or a pattern could trip over. */
const AWKWARD_TEXT = fc.oneof(
  fc.constantFrom('', ' ', '__proto__', 'constructor', 'toString', '$ref'),
  fc.constantFrom('a.b', '{a}', '(', '#/', '*', 'a\0b', '\uD83D', '😀', 'a\r\nb', 'x'.repeat(300)),
);

const ANY_VALUE = fc.oneof(
  AWKWARD_TEXT,
  fc.constantFrom(null, true, 0, -1, 0.5, 2 ** 31, 1e21, [], {}, [null], [[]]),
  fc.jsonValue({ maxDepth: 2 }),
);

type Place = [holder: any, key: string];

function placesIn(value: unknown): Place[] {
  if (!Array.isArray(value) && !isJsonObject(value)) return [];
  return Object.entries(value).flatMap(([key, item]): Place[] => [[value, key], ...placesIn(item)]);
}

function copyOf(value: unknown): any {
  return parseJson(JSON.stringify(value));
}

/** An assignment to `__proto__` would add no member. */
function put([holder, key]: Place, value: unknown): void {
  const copy = copyOf(value);
  Object.defineProperty(holder, key, { value: copy, enumerable: true, configurable: true });
}

/** The document with one or two of its values replaced, removed, renamed or copied elsewhere. */
export function spoiled(document: object): fc.Arbitrary<any> {
  const change = fc.record({
    kind: fc.constantFrom('replace', 'remove', 'rename', 'copy'),
    at: fc.noBias(fc.nat()),
    from: fc.noBias(fc.nat()),
    value: ANY_VALUE,
    name: AWKWARD_TEXT,
  });

  return fc.array(change, { minLength: 1, maxLength: 2 }).map((changes) => {
    const copy = copyOf(document);
    for (const { kind, at, from, value, name } of changes) {
      const places = placesIn(copy);
      if (places.length === 0) break;
      const [holder, key] = places[at % places.length]!;
      const [source, sourceKey] = places[from % places.length]!;

      if (kind === 'replace') put([holder, key], value);
      else if (kind === 'copy') put([holder, key], source[sourceKey]);
      else if (Array.isArray(holder)) holder.splice(Number(key), 1);
      else {
        if (kind === 'rename') put([holder, name], holder[key]);
        Reflect.deleteProperty(holder, key);
      }
    }
    return copy;
  });
}

/** The bytes with up to three stretches overwritten, left out or put in, and perhaps cut short. */
export function damaged(whole: Uint8Array | string): fc.Arbitrary<Buffer> {
  const original = Buffer.from(whole);
  const place = fc.noBias(fc.nat(original.length));
  const byte = fc.oneof(
    fc.nat(255),
    place.map((at) => original[at] ?? 0),
  );
  const splice = fc.tuple(place, fc.nat(2), fc.array(byte, { maxLength: 2 }));
  const end = fc.oneof({ weight: 5, arbitrary: fc.constant(Infinity) }, place);

  return fc
    .tuple(fc.array(splice, { minLength: 1, maxLength: 3 }), end)
    .map(([splices, length]) => {
      let bytes = original;
      for (const [at, removed, added] of splices) {
        const parts = [bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + removed)];
        bytes = Buffer.concat(parts);
      }
      return bytes.subarray(0, length);
    });
}

/** Where `cutUp` cuts. */
export const CUTS = fc.array(fc.noBias(fc.nat()), { maxLength: 8 });

/** The bytes as a network might deliver them, also cut within a character. */
export function cutUp(whole: string, cuts: number[]): Buffer[] {
  const bytes = Buffer.from(whole);
  const ends = cuts.map((cut) => cut % (bytes.length + 1)).toSorted((a, b) => a - b);
  return [...ends, bytes.length].map((end, index) => bytes.subarray(ends[index - 1] ?? 0, end));
}

/** Text made of a language's own pieces, which gets further into its parser than random text. */
export function textOfPieces(pieces: string[], maxLength = 12): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });
}

/** What `read` gives, or undefined if it throws its own kind of error. Any other fails the test. */
export async function unlessRefused<Value>(
  refusal: abstract new (...given: any[]) => Error,
  read: () => Value | Promise<Value>,
): Promise<Value | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof refusal) return undefined;
    throw error;
  }
}
