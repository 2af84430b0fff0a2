import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { textOfPieces } from '../../../test/support/damage.ts';
import { wordsIn } from '../../platform/index.ts';
import { foldedWords, parseSearch } from './words.ts';

it('reads back any search that is written from its terms', async () => {
  const word = fc.constantFrom('refund', '17', 'москва', '東', 'or');
  const term = fc.record({ words: fc.array(word, { minLength: 1 }), excluded: fc.boolean() });
  await fc.assert(
    fc.property(fc.array(term), fc.constantFrom('""', '“”'), (terms, [open, close]) => {
      const written = terms.map(({ words, excluded }) => {
        const phrase = words.length > 1 ? `${open}${words.join(' ')}${close}` : words[0];
        return `${excluded ? '-' : ''}${phrase}`;
      });

      expect(parseSearch(written.join(' ').toUpperCase())).toEqual(terms);
    }),
  );
});

it("lets nothing of a search into a word that Postgres's queries would read as syntax", async () => {
  // The last ones are letters or digits that Unicode takes apart into punctuation.
  const pieces = [...'a " “ - \' \\ & | ! : * ( <-> \0 \uD83D ⑴ ŉ ½ ⒈ ﷺ ͺ'.split(' '), ' '];
  await fc.assert(
    fc.property(fc.oneof(textOfPieces(pieces), fc.string({ unit: 'binary' })), (search) => {
      for (const word of parseSearch(search).flatMap(({ words }) => words)) {
        expect(word).toMatch(/^[^'\\\0]+$/);
        expect(word.isWellFormed()).toBe(true);
      }
    }),
  );
});

it('finds the same words in ASCII by its short cut as by the general rule', async () => {
  await fc.assert(
    fc.property(textOfPieces(['A', 'b', '1', '_', '-', ' ', 'x'.repeat(40)]), (text) => {
      expect(foldedWords(text)).toEqual(Array.from(wordsIn(text), ({ folded }) => folded));
    }),
  );
});
