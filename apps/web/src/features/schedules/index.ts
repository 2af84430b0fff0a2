export { allSchedulesQuery } from './api.ts';
export { ScheduleList } from './list/schedule-list.tsx';
export {
  scheduleHistorySearchSchema,
  scheduleListSearchSchema,
  scheduleSearchSchema,
} from './search.ts';
export { TroubledSchedules } from './troubled-schedules.tsx';
export { HistoryPage } from './history/history-page.tsx';
export { SchedulePage } from './page/schedule-page.tsx';
