import { DomUtils } from 'htmlparser2';
import { ancestorsOf, closest, type Element, elementsNamed, type Parent } from '../markup.ts';
import { isNotText } from './blocks.ts';

const FURNITURE = /^(nav|button|select|textarea|dialog|noscript)$/;
const FURNITURE_ROLE =
  /^(navigation|banner|contentinfo|search|menu|menubar|toolbar|(alert)?dialog)$/;
const HIDDEN_STYLE = /display\s*:\s*none|visibility\s*:\s*hidden/i;
/** Classes and ids that are boilerplate whatever they hold. */
const FURNITURE_NAME =
  /(^|\s)(sr-only|visually-?hidden|noprint|ads?|advert(isement)?|headerlink|mw-editsection|(site-|page-)?footer|(cookie|consent|gdpr)[-_]?(banner|bar|notice|consent|popup))(\s|$)/i;
/** Classes and ids that are boilerplate if they hold mostly links: a "menu" may list dishes. */
const LINKS_NAME =
  /(^|[\s_-])(nav|navbar|navbox|navigation|menu|sidebar|breadcrumbs?|footer|header|share|social|related|pagination|toc|skip)([\s_-]|$)/i;

/** Removes what the page itself marks as not being its content. */
export function removeBoilerplate(parent: Parent): void {
  const total = proseLength(parent);
  const visit = (at: Parent) => {
    for (const child of at.children.filter(DomUtils.isTag)) {
      // Some pages put everything in a hidden or misnamed element, or never close a <nav>.
      const isWrapper = () =>
        elementsNamed(child, 'main').length > 0 || proseLength(child) > total * 0.8;
      if (isNotText(child) || (isBoilerplate(child) && !isWrapper())) DomUtils.removeElement(child);
      else visit(child);
    }
  };
  visit(parent);
}

/** How much text there is outside links. */
export function proseLength(parent: Parent): number {
  return parent.children.reduce((sum, child) => {
    if (DomUtils.isText(child)) return sum + child.data.trim().length;
    const isProse = DomUtils.isTag(child) && !isNotText(child) && !isLink(child);
    return isProse ? sum + proseLength(child) : sum;
  }, 0);
}

export function isMain(element: Element): boolean {
  return element.name === 'main' || element.attribs.role === 'main';
}

function isBoilerplate(element: Element): boolean {
  const { name, attribs } = element;
  const names = `${attribs.class ?? ''} ${attribs.id ?? ''}`;
  // The question of a folding section is a button, and its answer is hidden until that is pressed.
  if (name === 'button' && ('aria-controls' in attribs || closest(element, 'h2', 'h3', 'h4'))) {
    return !isInContent(element) && !closest(element, 'h2', 'h3', 'h4');
  }
  if (FURNITURE.test(name) || FURNITURE_ROLE.test(attribs.role ?? '')) return true;
  if ('hidden' in attribs || HIDDEN_STYLE.test(attribs.style ?? '')) {
    return !/^(region|tabpanel)$/.test(attribs.role ?? '') && attribs.hidden !== 'until-found';
  }
  // These take their ids from their words, which may be about advertising or footers.
  if (/^(h\d|section)$/.test(name)) return false;
  if (FURNITURE_NAME.test(names) && !closest(element, 'table', 'pre')) return true;
  if (name === 'a') return /^\s*[#¶§]\s*$/.test(DomUtils.textContent(element));
  if (name === 'footer' || name === 'aside') return !isInContent(element) || isMostlyLinks(element);
  if (name === 'header')
    return !isInContent(element) && elementsNamed(element, 'h1', 'h2', 'h3').length === 0;
  return LINKS_NAME.test(names) && isMostlyLinks(element);
}

function isInContent(element: Element): boolean {
  return ancestorsOf(element).some((at) => isMain(at) || /^(article|section)$/.test(at.name));
}

function isMostlyLinks(element: Element): boolean {
  const links = DomUtils.findAll(isLink, element.children);
  return links.reduce((sum, link) => sum + proseLength(link), 0) > proseLength(element);
}

function isLink(element: Element): boolean {
  return element.name === 'a' && 'href' in element.attribs;
}
