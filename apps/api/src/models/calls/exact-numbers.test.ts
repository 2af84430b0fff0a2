import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { CUTS, cutUp } from '../../../test/support/damage.ts';
import { NumberDisguise } from './exact-numbers.ts';

it('carries any number through a parser that rounds, wherever the stream is cut', async () => {
  const id = fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n });
  const lineEnd = fc.constantFrom('\n\n', '\r\n\r\n', '');
  await fc.assert(
    fc.property(id, fc.string({ unit: 'grapheme' }), lineEnd, CUTS, async (n, note, end, cuts) => {
      const event = `{"functionCall":{"args":{"ids":[${n}],"note":${JSON.stringify(note)}}}}`;
      const disguise = new NumberDisguise();

      const stream = await text(disguise.apply(Readable.from(cutUp(`data: ${event}${end}`, cuts))));
      const rounded = JSON.parse(stream.slice('data:'.length));

      expect(disguise.remove(JSON.stringify(rounded))).toBe(event);
    }),
  );
});
