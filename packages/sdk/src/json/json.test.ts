import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ExactNumber } from './exact-number.ts';
import { parseJson } from './parse.ts';
import { reconcile } from './reconcile.ts';
import { stringifyJson, stringifyLeniently } from './stringify.ts';

describe('exact JSON', () => {
  it('keeps long numbers, and leaves digits in strings alone', () => {
    const text = String.raw`{"id":9007199254740993,"rate":0.1234567890123456789,"huge":1e999,"safe":9007199254740991,"text":"a\\\"9007199254740993\\","next":-12345678901234567890}`;

    expect(parseJson(text)).toEqual({
      id: 9007199254740993n,
      rate: new ExactNumber('0.1234567890123456789'),
      huge: new ExactNumber('1e999'),
      safe: 9007199254740991,
      text: String.raw`a\"9007199254740993` + '\\',
      next: -12345678901234567890n,
    });
    expect(stringifyJson(parseJson(text))).toBe(text);
  });

  it('agrees with JSON.stringify, and reads back what it wrote', async () => {
    await fc.assert(
      fc.property(fc.jsonValue({ maxDepth: 5 }), fc.bigInt(), (value, id) => {
        const text = `[${JSON.stringify(value)},${id}]`;
        expect(stringifyJson([value, id])).toBe(text);
        expect(stringifyJson(parseJson(text))).toBe(text);
      }),
    );
  });

  it('writes what JSON.stringify would hide', () => {
    const value = { to: new Set(['a']), headers: new Map([['b', 1]]), cause: new RangeError('c') };

    expect(stringifyJson(value)).toBe(
      '{"to":["a"],"headers":{"b":1},"cause":{"name":"RangeError","message":"c"}}',
    );
  });

  const circular: Record<string, unknown> = {};
  circular.self = circular;
  const deep = JSON.parse(`${'['.repeat(60)}${']'.repeat(60)}`);
  const toJSON = () => {
    throw new Error('no access');
  };

  it.each([
    ['a circular reference', circular],
    ['Infinity', { amount: Infinity }],
    ['levels of nesting', deep],
    ['no access', { toJSON }],
    ['longer than 1000 characters', new Uint8Array(1e7)],
  ])('refuses "%s" for a check, and notes it for the record', (cause, value) => {
    expect(() => stringifyJson(value, 1000)).toThrow(cause);
    expect(JSON.stringify(JSON.parse(stringifyLeniently(value, 1000)))).toContain(cause);
  });
});

describe('an allowed input', () => {
  it("keeps the caller's own values where nothing changed", () => {
    const due = new Date(0);
    const own = { due, amount: 900n, lines: [{ due, price: 5 }], removed: true };
    const sent = due.toJSON();
    const allowed = { amount: 100, lines: [{ price: 4, due: sent }, 'new'], due: sent };

    expect(reconcile(own, allowed)).toStrictEqual({
      due,
      amount: 100n,
      lines: [{ due, price: 4 }, 'new'],
    });
  });
});

it('takes the texts that JSON.parse takes, and no others', async () => {
  const number = fc.constantFrom('1', '1234567890123456789', '0123456789012345678', '1e400', '1.');
  const shape = fc.constantFrom('N', '-N', '[N]', '[N N]', '{"a":N}', '{N:1}', '"N"', '"\\"N');
  const accepts = (parse: (text: string) => unknown, text: string) => {
    try {
      return parse(text) !== undefined;
    } catch {
      return false;
    }
  };

  await fc.assert(
    fc.property(shape, number, (form, digits) => {
      const text = form.replaceAll('N', digits);
      expect(accepts(parseJson, text)).toBe(accepts(JSON.parse, text));
    }),
  );
});
