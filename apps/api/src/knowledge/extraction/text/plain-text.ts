import { checkCharacters, type ExtractionLimits } from '../limits.ts';
import type { Content } from '../reader.ts';

export function readPlainText(text: string, limits: ExtractionLimits): Content {
  checkCharacters(text.length, limits);
  return { blocks: text.split(/\n\s*\n/).map((text) => ({ kind: 'text', text })) };
}
