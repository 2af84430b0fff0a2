import {
  localPathOf,
  type SourceOrigin,
  type SourceType,
  type SyncedSource,
  type SyncResult,
} from '@signalbox/contracts';
import { formatCount, formatSpan } from '../../../lib/format.ts';

export const TYPE_NAMES: Record<SourceType, string> = {
  SITE: 'Website',
  GIT: 'Git repository',
  HTTP: 'Download',
  FOLDER: 'Folder',
};

export function placeOf(origin: SourceOrigin): string {
  switch (origin.type) {
    case 'SITE':
      return origin.urls.join(', ');
    case 'GIT':
      return origin.ref === null ? origin.repo : `${origin.repo} at ${origin.ref}`;
    case 'HTTP':
      return origin.url;
    case 'FOLDER':
      return origin.folder;
  }
}

export function describeTiming({ origin, pullPolicy, syncIntervalMinutes }: SyncedSource): string {
  const policy = localPathOf(origin) === undefined ? pullPolicy : 'ALWAYS';
  if (policy === 'NEVER') return 'Only when asked';
  if (syncIntervalMinutes === 0)
    return policy === 'ALWAYS' ? 'When the server starts' : 'Once, then when asked';
  const interval = `Every ${formatSpan(syncIntervalMinutes * 60_000)}`;
  return policy === 'ALWAYS' ? `${interval}, and when the server starts` : interval;
}

export function describeCounts(result: SyncResult): string {
  const { added, changed, removed, unchanged, skippedCount: skipped } = result;
  const parts = Object.entries({ added, changed, removed, unchanged, skipped })
    .filter(([, count]) => count > 0)
    .map(([what, count]) => `${formatCount(count)} ${what}`);
  return parts.join(', ') || 'No file matches';
}
