import { parseJson, type Change, type JsonObject } from '@signalbox/contracts';
import { describe, expect, it } from 'vitest';
import { Masker } from '../../platform/index.ts';
import { applyChanges } from './changes.ts';

const change = (input: JsonObject, ...changes: Change[]) =>
  applyChanges(input, changes, new Masker());
const redacted = (text: string) => change({ text }, { type: 'REDACT' }).input.text;

describe('redacting', () => {
  it.each([
    ['Write to billing+eu@mail.example.com.', 'Write to ***@***.'],
    ['<büro@exämple.de>', '<***@***>'],
    ['SSN 078-05-1120 or 078 05 1120', 'SSN ***-**-**** or *** ** ****'],
    ['4111 1111 1111 1111 12/27', '**** **** **** **** 12/27'],
    ['card=5555555555554444', 'card=****************'],
    ['3782-822463-10005', '****-******-*****'],
    ['DE89 3704 0044 0532 0130 00', '**** **** **** **** **** **'],
    ['BE68 5390 0754 7034 EUR', '**** **** **** **** EUR'],
    ['+44 20 7946 0958 or (202) 555-0143', '+** ** **** **** or (***) ***-****'],
    [`key sk-${'a1'.repeat(12)}`, 'key [redacted]'],
  ])('turns %s into %s, and then leaves it', (text, expected) => {
    expect(redacted(text)).toBe(expected);
    expect(redacted(expected)).toBe(expected);
  });

  it.each([
    '2027-03-14T09:30:00+01:00',
    'Order 4111111111111112 of 1,250.00',
    'npm i left-pad@1.3.0 at 192.168.100.200',
    '123e4567-e89b-12d3-a456-426614174000',
    'DE89 3704 0044 0532 0130 01',
    'It said [masked]',
  ])('leaves %s', (text) => {
    expect(redacted(text)).toBe(text);
  });

  it('keeps to the field and the kinds that it is given', () => {
    const input = { to: 'a@example.com', parts: [{ text: 'b@example.com, 078-05-1120' }] };

    expect(change(input, { type: 'REDACT', field: 'parts', kinds: ['EMAIL'] })).toEqual({
      input: { to: 'a@example.com', parts: [{ text: '***@***, 078-05-1120' }] },
      modifications: [{ field: 'parts', reason: 'Personal data or secrets redacted' }],
    });
  });

  it.each(['a', 'a@', 'a.', '1', '1 ', '+1 ', 'AB12 '])(
    'gets through a long run of "%s"',
    (piece) => {
      expect(redacted(`${piece.repeat(100_000)}@`)).toMatch(/@$/);
    },
  );
});

describe('capping', () => {
  it('lowers each number above the cap, an exact one too, and adds no field', () => {
    const input = parseJson(
      '{"items":[{"n":3},{"n":9},{},{"n":9007199254740993123}]}',
    ) as JsonObject;

    const changed = change(
      input,
      { type: 'CAP', field: 'items.*.n', max: 5 },
      { type: 'CAP', field: 'a.b', max: 5 },
    );

    expect(changed.input).toEqual({ items: [{ n: 3 }, { n: 5 }, {}, { n: 5 }] });
    expect(changed.modifications.map(({ field }) => field)).toEqual(['items.1.n', 'items.3.n']);
  });
});

describe('setting', () => {
  it('makes the objects on the way, and notes only a real change', () => {
    const set: Change = { type: 'SET', field: 'a.b', value: null };

    expect(change({}, set).input).toEqual({ a: { b: null } });
    expect(change({ a: { b: null } }, set).modifications).toEqual([]);
    expect(() => change({ a: 'text' }, set)).toThrow('a has no field b');
  });

  it('treats __proto__ as a name like any other', () => {
    const { input } = change({}, { type: 'SET', field: '__proto__.admin', value: true });

    expect(JSON.stringify(input)).toBe('{"__proto__":{"admin":true}}');
    expect({}).not.toHaveProperty('admin');
  });
});
