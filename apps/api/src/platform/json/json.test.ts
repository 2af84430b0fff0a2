import { parseJson, type Json } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { canonicalJson } from './canonical.ts';
import { readJson } from './read.ts';
import { repairJson, scalarsOf } from './walk.ts';

const RUNS = { numRuns: 500 };

const anyText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: 'binary', maxLength: 1 }),
    fc.constantFrom('\0', '\uD83D', '\uDE00', '"', '\\', '[', '{', '\\u0000', '__proto__'),
  ),
});
const anyJson = fc.letrec<{ json: Json }>((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(anyText, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constant(null)),
    fc.array(tie('json'), { maxLength: 4 }),
    fc.dictionary(anyText, tie('json'), { maxKeys: 4 }),
  ),
})).json;
const anyNumberText = fc.stringMatching(/^-?(0|[1-9]\d{0,24})(\.\d{1,24})?([eE][+-]?\d{1,3})?$/);

/** Digits without zeros at either end and a power of ten, so that equal numbers are equal texts. */
function exactValueOf(text: string): string {
  const [, sign, whole, fraction = '', power = 0] = /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(
    text,
  )!;
  const digits = `${whole}${fraction}`.replace(/^0+/, '');
  const kept = digits.replace(/0+$/, '');
  const exponent = Number(power) - fraction.length + digits.length - kept.length;
  return kept === '' ? '0' : `${sign}${kept}e${exponent}`;
}

function withKeysReversed(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).toReversed());
}

function depthOf(value: Json): number {
  if (typeof value !== 'object' || value === null) return 0;
  return 1 + Math.max(0, ...Object.values(value).map((item) => depthOf(item)));
}

describe('parseJson', () => {
  it('never changes the value of a number, and spells it the same ever after', async () => {
    await fc.assert(
      fc.property(anyNumberText, (text) => {
        const stored = JSON.stringify(parseJson(text));
        expect(exactValueOf(stored)).toBe(exactValueOf(text));
        expect(canonicalJson(parseJson(stored))).toBe(stored);
      }),
      RUNS,
    );
  });

  it.for(['[#]', '[0,#]', '{"a":#}', '{"a":\t#}', '\r\n#'])(
    'keeps one exact in %j',
    async (place) => {
      await fc.assert(
        fc.property(anyNumberText, (text) => {
          const alone = JSON.stringify(parseJson(text));
          const expected = place.replaceAll(/\s/g, '').replace('#', alone);
          expect(JSON.stringify(parseJson(place.replace('#', text)))).toBe(expected);
        }),
        RUNS,
      );
    },
  );
});

describe('canonicalJson', () => {
  it('sorts names by UTF-16 code unit, and escapes only what it must', () => {
    const value = parseJson('{"\uFF5E":1.50,"😀":1E3,"9":"\\u00e9\\n\\u001F/","10":[-0,1e21]}');
    expect(canonicalJson(value)).toBe('{"10":[0,1e+21],"9":"é\\n\\u001f/","😀":1000,"\uFF5E":1.5}');
  });

  it('does not depend on layout or the order of keys', async () => {
    await fc.assert(
      fc.property(anyJson, (value) => {
        const savedAgain = parseJson(JSON.stringify(value, withKeysReversed, 2));
        expect(canonicalJson(savedAgain)).toBe(canonicalJson(value));
      }),
      RUNS,
    );
  });

  it('loses nothing, so that different values never share a hash', async () => {
    await fc.assert(
      fc.property(anyJson, (value) => {
        expect(JSON.parse(canonicalJson(value))).toEqual(JSON.parse(JSON.stringify(value)));
      }),
      RUNS,
    );
  });
});

describe('readJson', () => {
  it('measures nesting exactly, whatever the strings hold', async () => {
    await fc.assert(
      fc.property(anyJson, (value) => {
        const text = JSON.stringify([value]);
        expect(readJson(text, depthOf(value) + 1).ok).toBe(true);
        expect(readJson(text, depthOf(value)).ok).toBe(false);
      }),
      RUNS,
    );
  });
});

describe('repairJson', () => {
  it('leaves nothing that Postgres refuses, drops no value, and is done in one pass', async () => {
    await fc.assert(
      fc.property(anyJson, (value) => {
        const repaired = repairJson(value);
        const escapes = JSON.stringify(repaired).replaceAll('\\\\', '');
        expect(escapes).not.toMatch(/\\u(0000|d[89a-f])/);
        expect([...scalarsOf(repaired)]).toHaveLength([...scalarsOf(value)].length);
        expect(repairJson(repaired)).toEqual(repaired);
      }),
      RUNS,
    );
  });
});
