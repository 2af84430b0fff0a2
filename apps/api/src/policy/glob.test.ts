import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { matchesGlob } from './glob.ts';

it('agrees with the regular expression that a glob stands for', async () => {
  const textOf = (...units: string[]) =>
    fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });

  await fc.assert(
    fc.property(textOf('a', '.', '*', '?'), textOf('a', '.', '*'), async (glob, name) => {
      const pattern = glob.replaceAll('.', '[.]').replaceAll('?', '.').replaceAll('*', '.*');
      expect(matchesGlob(glob, name)).toBe(new RegExp(`^${pattern}$`).test(name));
    }),
    { numRuns: 3000 },
  );
});
