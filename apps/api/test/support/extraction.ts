import {
  EXTRACTION_LIMITS,
  type ExtractionLimits,
  textOf,
} from '../../src/knowledge/extraction/index.ts';
import { readFile } from '../../src/knowledge/extraction/read-file.ts';

type Data = string | Uint8Array;

/** Reads a file in the test's own process, which is quicker than starting the extractor's. */
export function read(
  name: string,
  data: Data,
  options: Partial<ExtractionLimits> & { mediaType?: string } = {},
) {
  const { mediaType, ...limits } = options;
  return readFile(
    { name, bytes: Buffer.from(data), mediaType },
    { ...EXTRACTION_LIMITS, ...limits },
  );
}

export async function readText(name: string, data: Data): Promise<string> {
  return textOf((await read(name, data)).blocks);
}

/** Each block's text, after "#" marks for a heading or ">" for a record. */
export async function outline(name: string, data: Data): Promise<string[]> {
  const { blocks } = await read(name, data);
  return blocks.map(({ kind, level = 0, text }) => {
    if (kind === 'heading') return `${'#'.repeat(level)} ${text}`;
    return kind === 'record' ? `> ${text}` : text;
  });
}
