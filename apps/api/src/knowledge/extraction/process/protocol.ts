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
