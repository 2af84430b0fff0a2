import { parseDocument } from 'htmlparser2';
import { Marked } from 'marked';
import { blocksOf } from '../html/blocks.ts';
import { checkCharacters, type ExtractionLimits } from '../limits.ts';
import type { Content } from '../reader.ts';
import { splitFrontMatter } from './front-matter.ts';

const TAG = /<\/?([a-z][\w-]*)[^<>]*>/gi;
const HTML_NAME =
  /^(a|abbr|b|blockquote|br|caption|center|cite|code|col|colgroup|dd|del|details|div|dl|dt|em|figcaption|figure|font|h[1-6]|hr|i|img|input|ins|kbd|li|mark|ol|p|picture|pre|q|s|samp|section|small|source|span|strong|sub|summary|sup|table|tbody|td|tfoot|th|thead|tr|tt|u|ul|var)$/i;
/** Left alone, a note of one word would be read as a link's address, and dropped. */
const FOOTNOTE_DEFINITION = /^\[\^([^\]\s]+)\]:/gm;
const HEADING_ID = /\s*\{#[\w-]+\}$/;

export function readMarkdown(text: string, limits: ExtractionLimits): Content {
  checkCharacters(text.length, limits);
  const { title, body } = splitFrontMatter(text);
  const blocks = blocksOf(parseDocument(toHtml(body))).map((block) =>
    block.kind === 'heading' ? { ...block, text: block.text.replace(HEADING_ID, '') } : block,
  );

  const firstHeading = blocks.find((block) => block.level === 1)?.text;
  if (title && title !== firstHeading) blocks.unshift({ kind: 'heading', level: 1, text: title });
  return { title: title ?? firstHeading, blocks };
}

function toHtml(markdown: string): string {
  const closed = new Set(markdown.toLowerCase().match(/(?<=<\/)[a-z][\w-]*/g));
  // People write List<String> and <your-name> and mean them as text.
  const escapeUnlessTag = (tag: string, name: string) =>
    HTML_NAME.test(name) || closed.has(name.toLowerCase()) || tag.endsWith('/>')
      ? tag
      : tag.replace('<', '&lt;');

  const marked = new Marked({
    renderer: {
      html: ({ text }) => text.replace(TAG, escapeUnlessTag),
      image: ({ text }) => text.replaceAll('<', '&lt;'),
      checkbox: ({ checked }) => (checked ? '[x] ' : '[ ] '),
    },
  });
  return marked.parse(markdown.replace(FOOTNOTE_DEFINITION, '\n[$1]'), { async: false });
}
