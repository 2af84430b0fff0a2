import type { Extraction } from './extraction.ts';
import type { ExtractionLimits } from './limits.ts';

/** What the reader of one format finds, before it is tidied. */
export type Content = Pick<Extraction, 'blocks'> & Partial<Omit<Extraction, 'blocks'>>;

export type Reader<Input> = (input: Input, limits: ExtractionLimits) => Content | Promise<Content>;
