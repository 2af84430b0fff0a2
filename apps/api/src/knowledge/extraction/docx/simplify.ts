import { render } from 'dom-serializer';
import { DomUtils, parseDocument } from 'htmlparser2';
import {
  childrenNamed,
  closest,
  type Document,
  type Element,
  elementsNamed,
  moveAfter,
} from '../markup.ts';
import { damaged } from '../unsupported.ts';

/** Entities stay as they are written, so the tree serialises to the same XML. */
const VERBATIM_XML = { xmlMode: true, decodeEntities: false };
const DROPPED = ['w:del', 'w:moveFrom', 'w:rt', 'w:rubyPr', 'w:pPrChange', 'w:rPrChange'];
const GRAPHICS = ['w:drawing', 'w:pict', 'w:object'];
/** Mammoth skips these along with the text in them. */
const WRAPPERS = ['w:fldSimple', 'w:dir', 'w:bdo', 'w:ruby', 'w:rubyBase', 'm:oMathPara'];

/** Rewrites what Mammoth would lose or get wrong into the plain paragraphs and runs that it reads. */
export function simplify(xml: string): string {
  const part = parseDocument(xml, VERBATIM_XML);
  // The parser closes what was left open, which would hide that the file is cut short.
  const root = part.children.find(DomUtils.isTag);
  if (root?.children.length && !xml.includes(`</${root.name}`)) throw damaged('Word document');
  for (const element of elementsNamed(part, ...DROPPED)) {
    // In properties these mark a deleted row or paragraph break, which Mammoth handles.
    if (element.children.length > 0) DomUtils.removeElement(element);
  }
  liftTextBoxes(part);
  for (const graphic of elementsNamed(part, ...GRAPHICS)) DomUtils.removeElement(graphic);
  for (const wrapper of elementsNamed(part, ...WRAPPERS)) {
    moveAfter(wrapper, wrapper.children);
    DomUtils.removeElement(wrapper);
  }
  for (const formula of elementsNamed(part, 'm:oMath')) flattenFormula(formula);
  for (const run of elementsNamed(part, 'w:r')) simplifyRun(run);
  // Mammoth drops page and column breaks, which would join the words around them.
  for (const lineBreak of elementsNamed(part, 'w:br', 'w:cr', 'w:ptab')) {
    Object.assign(lineBreak, { name: 'w:br', attribs: {} });
  }
  return render(part, VERBATIM_XML);
}

function liftTextBoxes(part: Document): void {
  // Word writes each box twice, for new readers and for old.
  for (const alternatives of elementsNamed(part, 'mc:AlternateContent')) {
    const copies = alternatives.children
      .filter(DomUtils.isTag)
      .filter((copy) => elementsNamed(copy, 'w:txbxContent').length > 0);
    for (const copy of copies.slice(1)) DomUtils.removeElement(copy);
  }
  for (const box of elementsNamed(part, 'w:txbxContent').toReversed()) {
    const paragraph = closest(box, 'w:p');
    if (paragraph) moveAfter(paragraph, box.children);
  }
}

function flattenFormula(formula: Element): void {
  const text = DomUtils.textContent(elementsNamed(formula, 'm:t'));
  const [run] = parseDocument(`<w:r><w:t>${text}</w:t></w:r>`, VERBATIM_XML).children;
  DomUtils.replaceElement(formula, run!);
}

function simplifyRun(run: Element): void {
  const [properties] = childrenNamed(run, 'w:rPr');
  if (!properties) return;
  const isHidden = childrenNamed(properties, 'w:vanish').some(
    ({ attribs }) => !/^(0|false|off)$/.test(attribs['w:val'] ?? ''),
  );
  if (isHidden) for (const text of childrenNamed(run, 'w:t')) DomUtils.removeElement(text);
  // Formatting is most of the XML and of Mammoth's time. Only these say anything about the text.
  properties.children = childrenNamed(properties, 'w:b', 'w:vertAlign');
}
