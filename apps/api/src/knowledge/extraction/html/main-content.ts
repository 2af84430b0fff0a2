import { render } from 'dom-serializer';
import { DomUtils, parseDocument } from 'htmlparser2';
import { ancestorsOf, type Document, type Element, elementsNamed, type Parent } from '../markup.ts';
import { isMain, proseLength } from './boilerplate.ts';

/** A page with less text than this has no article to tell from the rest. */
const SHORT_PAGE_CHARACTERS = 1000;
/** Readability takes many seconds over more. */
const MOST_ELEMENTS = 20_000;
const LEAST_SHARE_OF_MAIN = 0.25;
const LEAST_SHARE_OF_ARTICLE = 0.7;
const PLACE = 'data-place';

/** The part of a page that holds its content, which may be all of it. */
export async function mainContentOf(page: Document): Promise<Parent> {
  const total = proseLength(page);
  const [main, another] = DomUtils.findAll(isMain, page.children);
  if (main && !another && proseLength(main) >= total * LEAST_SHARE_OF_MAIN) return main;
  if (total < SHORT_PAGE_CHARACTERS) return page;

  // A page that Readability trips over is still worth reading whole.
  const article = await findArticle(page).catch(() => undefined);
  if (!article || proseLength(article) < total * LEAST_SHARE_OF_ARTICLE) return page;
  const countData = (parent: Parent) => elementsNamed(parent, 'th', 'h2', 'pre').length;
  return countData(article) === countData(page) ? article : page;
}

/**
 * The smallest element around all that Readability keeps. Its own output is not used, because it
 * drops lists, tables and headings that look too little like prose.
 */
async function findArticle(page: Document): Promise<Element | undefined> {
  const elements = DomUtils.findAll(() => true, page.children);
  if (elements.length > MOST_ELEMENTS) return undefined;
  for (const [place, element] of elements.entries()) element.attribs[PLACE] = String(place);

  const { Readability } = await import('@mozilla/readability');
  const { parseHTML } = await import('linkedom');
  const body = render((elementsNamed(page, 'body')[0] ?? page).children);
  const { document } = parseHTML(`<html><head></head><body>${body}</body></html>`) as unknown as {
    document: never;
  };
  const kept = parseDocument(new Readability(document).parse()?.content ?? '');

  const [first, ...others] = DomUtils.findAll((element) => PLACE in element.attribs, kept.children)
    .map((element) => elements[Number(element.attribs[PLACE])]!)
    .map((element) => [element, ...ancestorsOf(element)]);
  return first?.find((candidate) => others.every((line) => line.includes(candidate)));
}
