import type { ApprovalAnalytics } from '@signalbox/contracts';
import { formatDuration } from '../../../lib/format.ts';

export function countRequests(outcomes: ApprovalAnalytics['total']): number {
  const { pending, approved, rejected, expired, cancelled } = outcomes;
  return pending + approved + rejected + expired + cancelled;
}

export function formatSeconds(seconds: number | null): string {
  return seconds === null ? '–' : formatDuration(seconds * 1000);
}
