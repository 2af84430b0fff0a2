import { expect, it } from 'vitest';
import { outline, read } from '../../../../test/support/extraction.ts';

const GUIDE = `---
title: "The guide: part 1"
draft: true
---
Setup
-----
Use **bold**, [a link](https://example.org) and List<String> &amp; <kbd>Tab</kbd>.<!-- no -->

- one
  - two

~~~sh
# a comment
  run *.txt
~~~

Plan | Price
--|--
Team | 5
`;

it('strips the syntax, and keeps the title, headings, code and tables', async () => {
  expect((await read('guide.md', GUIDE)).title).toBe('The guide: part 1');
  expect(await outline('guide.md', GUIDE)).toEqual([
    '# The guide: part 1',
    '## Setup',
    'Use bold, a link and List<String> & Tab.',
    '- one\n  - two',
    '# a comment\n  run *.txt',
    '> Plan: Team\nPrice: 5',
  ]);
});

it('does not take text between two rules for front matter', async () => {
  expect(await outline('a.md', '---\nSome words\n\n---\nMore')).toEqual(['Some words', 'More']);
});

it('keeps footnotes, and what follows the mention of a tag', async () => {
  expect(await outline('a.md', 'Add a <script> tag & more.\n\n[^1]: Really')).toEqual([
    'Add a <script> tag & more.',
    '[1] Really',
  ]);
});
