import { extname, join } from 'node:path';
import type { Extraction, SourceFile } from '../extraction.ts';
import type { ExtractionLimits } from '../limits.ts';

export interface ReadRequest {
  file: SourceFile;
  limits: ExtractionLimits;
}

export type ReadOutcome =
  | { status: 'read'; extraction: Extraction }
  | { status: 'unreadable' | 'failed'; message: string };

export type ReadReply = ReadOutcome & { memoryBytes: number };

export interface WatchdogSettings {
  parentPid: number;
  memoryBytes: number;
}

/** V8 writes this to stderr when the heap is full, and so does the watchdog. */
export const OUT_OF_MEMORY = 'out of memory';

/** These lie beside this module, both in the source tree and in the bundle. */
export function entryPoint(name: 'extraction-process' | 'extraction-watchdog'): string {
  return join(import.meta.dirname, name + extname(import.meta.filename));
}
