import {
  LIMITS,
  type AlertChannel,
  type List,
  type Schedule,
  type SchedulePreview,
  type ScheduleRun,
  type ScheduleStats,
  type UpdateSchedule,
} from '@signalbox/contracts';
import { keepPreviousData } from '@tanstack/react-query';
import { path, request, requestAll, statusOf } from '../../lib/api.ts';
import { change, liveQuery, pageQuery, resourcesQuery, type Query } from '../../lib/queries.ts';
import { toTimeRange } from '../../lib/search-params.ts';
import type { HistorySearch, ScheduleListSearch } from './search.ts';

export const alertChannelsQuery: Query<AlertChannel[]> = resourcesQuery('/schedules/channels');

/** For pickers. It is left out of the live topic, which changes with every run. */
export const allSchedulesQuery: Query<Schedule[]> = {
  queryKey: ['all-schedules'],
  queryFn: () => requestAll<Schedule>('/schedules', LIMITS.pageSize),
  staleTime: 0,
};

export function schedulesQuery(search: ScheduleListSearch): Query<List<Schedule>> {
  const { q, targetId, enabled, troubled, page } = search;
  return pageQuery('schedules', '/schedules', {
    q,
    targetId,
    enabled: enabled?.toString(),
    troubled: troubled?.toString(),
    page,
  });
}

export function scheduleQuery(id: string): Query<Schedule> {
  return {
    ...liveQuery<Schedule>('schedules', path`/schedules/${id}`),
    // A deleted schedule does not come back, and asking again at every run would blank its page.
    enabled: ({ state }) => statusOf(state.error) !== 404,
  };
}

export function runsQuery(search: HistorySearch): Query<List<ScheduleRun>> {
  const { scheduleId, scheduleRunId, status, page } = search;
  const filters = { scheduleId, scheduleRunId, status, ...toTimeRange(search) };
  return pageQuery('schedules', '/schedule-runs', { ...filters, page });
}

/** Also of a deleted schedule, whose name lives on only in its runs. */
export function latestRunQuery(scheduleId: string): Query<List<ScheduleRun>> {
  return liveQuery('schedules', path`/schedules/${scheduleId}/runs`, { size: 1 });
}

export function statsQuery(search: HistorySearch): Query<ScheduleStats> {
  const filters = { scheduleId: search.scheduleId, ...toTimeRange(search) };
  return {
    ...liveQuery<ScheduleStats>('schedules', '/schedule-runs/stats', filters),
    placeholderData: keepPreviousData,
  };
}

export function previewQuery(cronExpression: string, timezone: string): Query<SchedulePreview> {
  const body = { cronExpression, timezone };
  return {
    queryKey: ['schedule-preview', body],
    queryFn: ({ signal }) => request('POST', '/schedules/preview', { body, signal }),
    placeholderData: keepPreviousData,
    // The times count from now.
    staleTime: 0,
    refetchInterval: ({ state }) => state.status === 'success' && 30_000,
  };
}

export function updateSchedule(id: string, body: UpdateSchedule): Promise<Schedule> {
  return change('schedules', 'PATCH', path`/schedules/${id}`, body);
}

export async function deleteSchedule(id: string): Promise<void> {
  await change('schedules', 'DELETE', path`/schedules/${id}`);
}

export function runSchedule(id: string): Promise<ScheduleRun> {
  return change('schedules', 'POST', path`/schedules/${id}/run`);
}
