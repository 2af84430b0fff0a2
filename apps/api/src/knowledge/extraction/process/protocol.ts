import type { Extraction, SourceFile } from '../extraction.ts';
import type { ExtractionLimits } from '../limits.ts';

export type ReadOutcome =
  | { status: 'read'; extraction: Extraction }
  | { status: 'unreadable' | 'failed'; message: string };

export interface Operations {
  /** Asked first, so that starting takes none of a file's time. */
  ready(): Promise<void>;
  read(file: SourceFile, limits: ExtractionLimits): Promise<ReadOutcome & { memoryBytes: number }>;
}
