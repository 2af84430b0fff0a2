import type { Block } from '../extraction/extraction.ts';

/** A run of blocks that no chunk reaches beyond: under the same headings and on the same page. */
export interface Section {
  /** Outermost first. */
  headings: Block[];
  page: number | null;
  /** It starts with those of its headings that no earlier section has. */
  blocks: Block[];
}

export function* sectionsOf(blocks: Block[]): Generator<Section> {
  let section: Section = { headings: [], page: null, blocks: [] };
  let hasBody = false;

  for (const block of blocks) {
    const isHeading = block.kind === 'heading';
    const page = block.page ?? null;
    if (hasBody && (isHeading || page !== section.page)) {
      yield section;
      section = { headings: section.headings, page, blocks: [] };
    }
    if (isHeading) {
      const above = section.headings.filter(({ level = 1 }) => level < (block.level ?? 1));
      section.headings = [...above, block];
    }
    section.page = page;
    section.blocks.push(block);
    hasBody = !isHeading;
  }
  if (section.blocks.length > 0) yield section;
}
