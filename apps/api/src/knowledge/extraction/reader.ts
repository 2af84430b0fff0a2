import type { Extraction } from './extraction.ts';

/** What the reader of one format finds, before it is tidied. */
export type Content = Pick<Extraction, 'blocks'> & Partial<Omit<Extraction, 'blocks'>>;
