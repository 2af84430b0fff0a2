import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { isInScope } from './scope.ts';

it.each<[string | null, string[], string[]]>([
  ['*', ['a.go', 'deep/in/a.go'], []],
  [null, [], ['a.go']],
  ['*.go', ['a.go', './a.go', '/a.go'], ['cmd/a.go', 'a.gone', 'axgo']],
  ['**/*.go', ['a.go', 'cmd/x/a.go'], ['a.rs']],
  ['src/**', ['src/a', 'src/x/y/z'], ['srcs/a', 'lib/src/a', 'src/../secret']],
  [
    'src/**/test/?.ts',
    ['src/test/a.ts', 'src/x/y/test/b.ts'],
    ['src/xtest/a.ts', 'src/test/ab.ts'],
  ],
  ['app/(shop)/[id].ts', ['app/(shop)/[id].ts'], ['app/shop/i.ts']],
])('the scope %s', (scope, inside, outside) => {
  expect([...inside, ...outside].filter((path) => isInScope(scope, path))).toEqual(inside);
});

it('matches a path by itself and by its folders, whatever characters it has', async () => {
  const segment = fc.string({ minLength: 1 }).filter((text) => !/[/*?]|^\.+$/.test(text));
  await fc.assert(
    fc.property(segment, segment, segment, (top, middle, file) => {
      const path = `${top}/${middle}/${file}`;
      for (const scope of [path, `${top}/**`, `**/${file}`, `${top}/*/${file}`])
        expect(isInScope(scope, path)).toBe(true);
      expect(isInScope(`${top}/*`, path)).toBe(false);
    }),
  );
});
