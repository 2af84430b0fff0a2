export { ScheduleRow } from './definitions/schedule.entity.ts';
export { SchedulesService } from './definitions/schedules.service.ts';
export { Ticker } from './firing/ticker.ts';
export { SchedulesModule } from './schedules.module.ts';
