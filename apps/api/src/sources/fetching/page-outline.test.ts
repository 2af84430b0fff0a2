import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { outlineOf } from './page-outline.ts';

const PAGE = new URL('https://example.com/docs/start');

it('resolves links against the base, and leaves out those not to follow', () => {
  const html =
    '<a href="a#x"><base href="/v2/"><a href="b"><a href="c" rel="nofollow"><a href="mailto:a@example.com">';
  expect(outlineOf(html, PAGE).links).toEqual([
    'https://example.com/docs/a',
    'https://example.com/v2/b',
  ]);
});

it('gives only web addresses, and a fingerprint that follows the words alone', async () => {
  const fingerprintOf = (html: string) => outlineOf(html, PAGE).fingerprint;
  await fc.assert(
    fc.property(fc.string(), fc.nat(), (href, nonce) => {
      const { links } = outlineOf(`<a href="${href}">`, PAGE);
      expect(links.filter((link) => !/^https?:\/\/[^#]*$/.test(link))).toEqual([]);
      expect(fingerprintOf(`<p id="${nonce}">Open<script>${nonce}</script>`)).toBe(
        fingerprintOf('Open'),
      );
      expect(fingerprintOf(`<p>Open ${nonce}`)).not.toBe(fingerprintOf('Open'));
    }),
  );
});
