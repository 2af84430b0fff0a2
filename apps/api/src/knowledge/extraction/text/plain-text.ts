import type { Content } from '../reader.ts';

export function readPlainText(text: string): Content {
  return { blocks: text.split(/\n\s*\n/).map((text) => ({ kind: 'text', text })) };
}
