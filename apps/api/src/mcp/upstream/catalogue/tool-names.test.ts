import { toolNameSchema } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { chooseNames, wantedName } from './tool-names.ts';

const server = { name: 'My files', prefix: '' };

it.each([
  ['', 'read'],
  ['fs', 'fs_read'],
  ['fs_', 'fs_read'],
  ['fs-', 'fs-read'],
])('joins the prefix "%s" to a name', (prefix, expected) => {
  expect(wantedName({ ...server, prefix }, 'read')).toBe(expected);
});

it('gives valid, distinct names that do not depend on the order of the list', () => {
  const long = 'x'.repeat(70);
  const remoteNames = ['a.b', 'a/b', 'a_b', 'taken', '3d', '検索', `${long}1`, `${long}2`];

  const names = chooseNames(server, remoteNames, ['taken']);

  expect(names).toEqual(chooseNames(server, remoteNames.toReversed(), ['taken']));
  expect(Object.fromEntries(names)).toMatchObject({
    a_b: 'a_b',
    'a.b': 'my_files_a_b',
    'a/b': 'my_files_a_b_2',
    taken: 'my_files_taken',
  });
  expect(new Set(names.values()).size).toBe(remoteNames.length);
  for (const name of names.values()) expect(toolNameSchema.parse(name)).toBe(name);
});
