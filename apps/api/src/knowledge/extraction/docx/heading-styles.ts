import { parseDocument } from 'htmlparser2';
import { childrenNamed, type Element, elementsNamed } from '../markup.ts';

const DEEPEST_LEVEL = 6;
const BODY_OUTLINE_LEVEL = 9;
const LONGEST_CHAIN = 10;

/** Mammoth's rules for the title, and for a template's own heading styles, whatever their names. */
export function headingStyleMap(stylesXml = ''): string[] {
  const styles = elementsNamed(parseDocument(stylesXml, { xmlMode: true }), 'w:style');
  const byId = new Map(styles.map((style) => [style.attribs['w:styleId'], style]));

  function levelOf(style: Element | undefined, depth = 0): number | undefined {
    if (!style || depth > LONGEST_CHAIN) return undefined;
    if (valueOf(style, 'w:name')?.toLowerCase() === 'title') return depth === 0 ? 1 : undefined;
    const outline = elementsNamed(style, 'w:outlineLvl')[0]?.attribs['w:val'];
    if (outline === undefined) return levelOf(byId.get(valueOf(style, 'w:basedOn')), depth + 1);
    const level = Number(outline);
    return level < BODY_OUTLINE_LEVEL ? Math.min(level + 1, DEEPEST_LEVEL) : undefined;
  }

  return styles.flatMap((style) => {
    const level = levelOf(style);
    const name = valueOf(style, 'w:name')?.replace(/['\\]/g, '\\$&');
    return level && name ? [`p[style-name='${name}'] => h${level}:fresh`] : [];
  });
}

function valueOf(style: Element, property: string): string | undefined {
  return childrenNamed(style, property)[0]?.attribs['w:val'];
}
