export { allSchedulesQuery } from './api.ts';
export { EditSchedule, NewSchedule } from './form/schedule-form-pages.tsx';
export { HistoryPage } from './history/history-page.tsx';
export { ScheduleList } from './list/schedule-list.tsx';
export { SchedulePage } from './page/schedule-page.tsx';
export {
  scheduleHistorySearchSchema,
  scheduleListSearchSchema,
  scheduleSearchSchema,
} from './search.ts';
export { TroubledSchedules } from './troubled-schedules.tsx';
