import { expect, it } from 'vitest';
import { checkFields, fromTyped, takesJson } from './field-values.ts';

it.each([
  ['string', '1042', '"1042"'],
  ['integer', '9007199254740993123', '9007199254740993123'],
  ['number', '{{ input.amount }}', '"{{ input.amount }}"'],
  ['boolean', 'false', 'false'],
  [['null', 'array'], 'null', 'null'],
])('in a field of type %s, %s is sent as %s', (type, typed, json) => {
  expect(JSON.stringify(fromTyped(typed, takesJson({ type }, undefined)))).toBe(json);
});

it('finds missing and mistyped arguments, and lets any template pass', () => {
  const number = { type: 'number' };
  const schema = {
    required: ['order'],
    properties: { amount: number, fee: { type: 'object', properties: { cents: number } } },
  };

  expect(checkFields({ amount: '{{ input.amount }}', fee: { cents: 'ten' } }, schema, 'a')).toEqual(
    [
      { path: 'a.order', message: 'The tool needs this argument' },
      { path: 'a.fee.cents', message: 'Enter a number, or a {{ template }}' },
    ],
  );
});
