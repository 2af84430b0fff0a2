import { oneLine } from '../../platform/text.ts';
import type { Block } from './extraction.ts';

const TITLE_CHARACTERS = 300;
const LINE_BREAKS = /\r\n?|[\v\f\u0085\u2028\u2029]/g;
/** Controls, soft hyphens, zero-width spaces, direction marks and non-characters. */
const INVISIBLE = /[[\p{Cc}\p{Bidi_Control}\p{NChar}\u00ad\u200b\u2060\ufeff\ufffc]--[\n\t]]/gv;
// oxlint-disable-next-line no-control-regex -- They begin with an escape character.
const TERMINAL_COLOURS = /\x1b\[[\d;]*[A-Za-z]/g;
const LIGATURES = /[\ufb00-\ufb06]/g;

/** Text that is safe to store, and that matches what people type. */
function tidyText(text: string): string {
  return text
    .toWellFormed()
    .replace(LINE_BREAKS, '\n')
    .replace(TERMINAL_COLOURS, '')
    .replace(INVISIBLE, '')
    .replace(LIGATURES, (ligature) => ligature.normalize('NFKC'))
    .normalize('NFC');
}

export function tidyBlocks(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => {
    const tidy = tidyText(block.text);
    // The first line's indentation stays, since it means something in code.
    const text = block.kind === 'heading' ? oneLine(tidy) : tidy.replace(/^\s*\n/, '').trimEnd();
    return text ? [{ ...block, text }] : [];
  });
}

export function tidyTitle(title = ''): string | undefined {
  return oneLine(tidyText(title.trim().slice(0, TITLE_CHARACTERS))) || undefined;
}
