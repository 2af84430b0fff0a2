import type {
  Approval,
  List,
  LiveSessions,
  UsageDimension,
  UsageReport,
} from '@signalbox/contracts';
import { keepPreviousData } from '@tanstack/react-query';
import { request } from '../../lib/api.ts';
import { liveQuery, type Query } from '../../lib/queries.ts';
import type { Days } from './search.ts';

/** Rows in one panel. */
export const MOST_SHOWN = 5;

export const liveSessionsQuery: Query<LiveSessions> = liveQuery(
  'sessions',
  '/insights/live-sessions',
);

export const headOfQueueQuery: Query<List<Approval>> = liveQuery('approvals', '/approvals', {
  size: MOST_SHOWN,
});

/** A report with what it is split by, which differs from the URL while the next one loads. */
export interface SplitUsage extends UsageReport {
  by: UsageDimension;
}

/** It sums every run of the period, so it follows the clock and not the live stream. */
export function usageQuery(by: UsageDimension, days: Days): Query<SplitUsage> {
  return {
    queryKey: ['usage', by, days],
    queryFn: async () => {
      const report = await request<UsageReport>('GET', '/insights/usage', { params: { by, days } });
      return { ...report, by };
    },
    placeholderData: keepPreviousData,
    staleTime: 0,
    refetchInterval: 60_000,
  };
}
