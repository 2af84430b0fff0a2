import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { escapeXml } from './junit.ts';

const unescaped = (xml: string) =>
  xml.replaceAll(/&#(\d+);/g, (_reference, code) => String.fromCodePoint(Number(code)));

it('writes any printable text so that it reads back the same, and holds no markup', async () => {
  const unit = fc.constantFrom(...'<>&"\'#;]![-3\t\n\ré'.split(''), '😀', '&amp;', '&#60;');
  await fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(escapeXml(text)).not.toMatch(/[<>"\t\n\r]|&(?!#\d+;)/);
      expect(unescaped(escapeXml(text))).toBe(text);
    }),
    { seed: 1 },
  );
});

it('replaces what XML cannot hold', () => {
  expect(escapeXml('a\0b\u001Bc\uD800d\uFFFF')).toBe('a\uFFFDb\uFFFDc\uFFFDd\uFFFD');
});
