import { posix } from 'node:path';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { PathGlobs } from './path-globs.ts';

const RUNS = { numRuns: 200 };

it.each([
  ['*.go', 'main.go', 'cmd/main.go'],
  ['**/*.go', 'main.go', 'main.got'],
  ['src/**', 'src/.env/a', 'srcs/a'],
  ['./docs/', 'docs/a/b.md', 'docs.md'],
  ['*.{md,txt}', 'a.txt', 'a.go'],
  ['v[0-9]?', 'v1a', 'vxa'],
  ['[!a]*', 'b', 'a'],
  ['a+(b).c', 'a+(b).c', 'aab.c'],
  [String.raw`\[id\].ts`, '[id].ts', 'i.ts'],
])('%s takes %s but not %s', (glob, taken, left) => {
  const globs = new PathGlobs([glob]);
  expect([globs.matches(taken), globs.matches(left)]).toEqual([true, false]);
});

it('stays out of folders where nothing can match', () => {
  const globs = new PathGlobs(['docs/*/*.md', 'README.md']);
  const folders = ['docs', 'docs/user', 'docs/user/old', 'node_modules'];
  expect(folders.filter((folder) => globs.reachesInto(folder))).toEqual(['docs', 'docs/user']);
});

it("agrees with Node's globs, and reaches into the folder of every match", async () => {
  const joined = (...parts: string[]) =>
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }).map((all) => all.join('/'));
  const globs = joined('a', '*', '**', '?b', '{a,b}', '[ab]*').map((folders) => `${folders}/*`);
  await fc.assert(
    fc.property(globs, joined('a', 'b', 'ab'), (glob, path) => {
      const compiled = new PathGlobs([glob]);
      expect(compiled.matches(path)).toBe(posix.matchesGlob(path, glob));
      return (
        !compiled.matches(path) || !path.includes('/') || compiled.reachesInto(posix.dirname(path))
      );
    }),
    RUNS,
  );
});

it('takes any text for a glob', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a/*?[]{},!^-\\.(|$\n'.split(''), '😀') });
  await fc.assert(
    fc.property(
      text,
      text,
      (glob, path) => typeof new PathGlobs([glob]).matches(path) === 'boolean',
    ),
    RUNS,
  );
});
