import { parseJson } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { blankDraft, toDraft, toObjectDraft, toValue, type Draft } from './draft.ts';

it('gives back exactly what it was given', () => {
  const text =
    '{"id":9007199254740993123,"pin":"[masked]","lines":[{"n":1.5},[],null],"gift":false,"__proto__":"5"}';
  const schema = { properties: { pin: { type: 'integer' }, note: { type: 'string' } } };

  expect(JSON.stringify(toValue(toDraft(parseJson(text), schema)))).toBe(text);
});

it('keeps every digit of a typed number', () => {
  const typed = toValue({ kind: 'number', text: ' 9007199254740993124 ' });
  expect(JSON.stringify(typed)).toBe('9007199254740993124');
});

it.each(['', '1,5', '12 euros', '"12"', 'null'])('has no value while a number is %j', (text) => {
  const list: Draft = { kind: 'list', items: [{ kind: 'number', text }] };
  expect(toValue({ kind: 'object', fields: [['amounts', list]] })).toBeUndefined();
});

it('offers the choices and the optional fields of the schema', () => {
  const schema = { properties: { note: { type: 'string' }, currency: { enum: ['EUR', 'USD'] } } };

  expect(toObjectDraft({ currency: 'USD' }, schema).fields).toEqual([
    ['currency', { kind: 'choice', chosen: 'USD', choices: ['EUR', 'USD'] }],
    ['note', null],
  ]);
});

it('starts a new object with its required fields', () => {
  const properties = { count: { type: ['null', 'integer'] }, note: { type: 'string' } };

  expect(blankDraft({ type: 'object', properties, required: ['count'] }, 'text')).toEqual({
    kind: 'object',
    fields: [
      ['count', { kind: 'number', text: '' }],
      ['note', null],
    ],
  });
});
