import { DomUtils, parseDocument } from 'htmlparser2';
import { UnreadableFileError } from '../extraction.ts';
import { ancestorsOf, closest, elementsNamed } from '../markup.ts';
import type { Content } from '../reader.ts';
import { blocksOf } from './blocks.ts';
import { removeBoilerplate } from './boilerplate.ts';
import { mainContentOf } from './main-content.ts';

export async function readHtml(html: string): Promise<Content> {
  const page = parseDocument(html);
  const titles = elementsNamed(page, 'title').filter((title) => !closest(title, 'svg'));
  const title = DomUtils.textContent(titles.slice(0, 1)).trim();
  // Such a notice may be all the text there is, and then it would pass for the content.
  for (const notice of elementsNamed(page, 'noscript')) {
    if (/javascript/i.test(DomUtils.textContent(notice))) DomUtils.removeElement(notice);
  }

  removeBoilerplate(page);
  const content = await mainContentOf(page);
  const blocks = blocksOf(content);
  if (blocks.length === 0) {
    throw new UnreadableFileError(
      'This page has no text. If it needs JavaScript to show any, print it to PDF and upload that.',
    );
  }

  const [heading] = elementsNamed(page, 'h1');
  const headingText = heading ? (blocksOf(heading)[0]?.text ?? '') : '';
  const hasOwnHeading = blocks.some((block) => block.level === 1);
  if (heading && !hasOwnHeading && !ancestorsOf(heading).some((at) => at === content)) {
    blocks.unshift({ kind: 'heading', level: 1, text: headingText });
  }
  return { title: title || headingText, blocks };
}
