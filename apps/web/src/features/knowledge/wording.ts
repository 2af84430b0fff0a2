import type { KnowledgeDocument, SearchMode } from '@signalbox/contracts';
import { formatCount } from '../../lib/format.ts';

export const MODE_NAMES: Record<SearchMode, string> = {
  HYBRID: 'Hybrid',
  VECTOR: 'Meaning only',
  KEYWORD: 'Keywords only',
};

/** In powers of 1024, as the server states its limits. */
export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const [size, unit] = bytes < 1024 ** 2 ? [bytes / 1024, 'KB'] : [bytes / 1024 ** 2, 'MB'];
  return `${formatCount(Number(size.toFixed(size < 10 ? 1 : 0)))} ${unit}`;
}

export function describeProgress(progress: KnowledgeDocument['progress']): string {
  if (progress === null) return 'Queued';

  const { stage, done, total } = progress;
  switch (stage) {
    case 'QUEUED':
      return 'Queued';
    case 'FETCHING':
      return 'Fetching';
    case 'READING':
      return 'Reading';
    case 'DOWNLOADING_MODEL':
      return `Downloading the model, ${formatBytes(done)}${total > 0 ? ` of ${formatBytes(total)}` : ''}`;
    case 'EMBEDDING':
      return total > 0 ? `Embedding ${formatCount(done)} of ${formatCount(total)}` : 'Embedding';
  }
}

/** Joins the parts that apply. */
export function dotted(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}
