import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import ReactMarkdown from 'react-markdown';
import { expect, it } from 'vitest';
import { markCitations } from './mark-citations.ts';

function render(text: string): string {
  return renderToStaticMarkup(
    createElement(ReactMarkdown, { remarkPlugins: [() => markCitations] }, text),
  );
}

it.each([
  ['Ten days [1].', '<p>Ten days <cite>1</cite>.</p>'],
  ['**Both [1, 3]**[2]', '<p><strong>Both <cite>1, 3</cite></strong><cite>2</cite></p>'],
  ['See [1]\n\n[1]: https://example.com', '<p>See <cite>1</cite></p>'],
])('marks the citations of %j', (text, html) => {
  expect(render(text)).toBe(html);
});

it.each([
  '`rows[1]`',
  '```\nrows[1]',
  '    rows[1]',
  '[see [1]](https://example.com)',
  '[1](https://example.com)',
  '[a] [1.5] [] [1',
  '<cite>1</cite>',
])('finds none in %j', (text) => {
  expect(render(text)).not.toContain('<cite>');
});
