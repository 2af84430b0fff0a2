import { expect, it } from 'vitest';
import { outline, read } from '../../../../test/support/extraction.ts';

it('flattens a record, with numbers as they are written', async () => {
  const json = '{"id":12345678901234567890,"to":{"tags":["a","b"],"fax":null},"rows":[{"n":1.10}]}';
  expect(await outline('a.json', json)).toEqual([
    '> id: 12345678901234567890\nto.tags: a, b\nrows[0].n: 1.10',
  ]);
});

it.each([
  ['a.json', '[{"a":1},{"a":2}]'],
  ['a.json', '[\n  // first\n  {"a":1},\n  {"a":2},\n]'],
  ['a.json', '{"a":1}\r\n\r\n{"a":2}\r\n'],
  ['a.json', '{\n  "a": 1\n}\n{\n  "a": 2\n}\n'],
  ['a.jsonl', '{"a":1}\n{"a":2}'],
  ['a.jsonl', '[\n  {"a":1},\n  {"a":2}\n]'],
])('finds the records in %s holding %j', async (name, json) => {
  expect(await outline(name, json)).toEqual(['> a: 1', '> a: 2']);
});

it('splits a large object into the records within it', async () => {
  const users = Array.from({ length: 200 }, (_, id) => ({ id, role: 'reader' }));
  const records = await outline('a.json', JSON.stringify({ users, total: 200 }));
  expect(records).toHaveLength(201);
  expect(records.slice(0, 2)).toEqual(['> total: 200', '> users.id: 0\nusers.role: reader']);
});

it.each([
  ['a.json', '{\n"a": 1,\n"b": oops\n}'],
  ['a.jsonl', '{"a":1}\n\n{"a":\n{"a":3}'],
  ['a.json', '{"a":1}\n{"a":2}\n{"a"'],
])('names the broken line of %s holding %j', async (name, json) => {
  await expect(read(name, json)).rejects.toThrow('not valid JSON at line 3');
});
