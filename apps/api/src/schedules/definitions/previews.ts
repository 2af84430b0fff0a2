import { Injectable } from '@nestjs/common';
import type { PreviewSchedule, SchedulePreview } from '@signalbox/contracts';
import { SettingsService } from '../../organisation/index.ts';
import { Clock, invalid, type Ctx } from '../../platform/index.ts';
import { readTimetable } from '../timetable/read-timetable.ts';
import { TimetableError, type Timetable } from '../timetable/timetable.ts';

/** Reads an expression that somebody has typed. */
@Injectable()
export class Previews {
  constructor(
    private readonly clock: Clock,
    private readonly settings: SettingsService,
  ) {}

  async preview(ctx: Ctx, input: PreviewSchedule): Promise<SchedulePreview> {
    const timezone = input.timezone ?? (await this.settings.get(ctx)).timezone;
    const { timetable } = this.read(input.cronExpression, timezone);

    const next: string[] = [];
    let time = timetable.after(input.from ? Date.parse(input.from) : this.clock.now().getTime());
    while (time !== undefined && next.length < input.count) {
      next.push(new Date(time).toISOString());
      time = timetable.after(time);
    }
    return { next, description: timetable.describe(), timezone };
  }

  /** Refuses an expression that is malformed or can never fire. */
  read(cronExpression: string, timezone: string): { timetable: Timetable; nextDueAt: Date } {
    try {
      const timetable = readTimetable(cronExpression, timezone);
      const next = timetable.after(this.clock.now().getTime());
      if (next === undefined) throw new TimetableError(`It can never fire in ${timezone}`);
      return { timetable, nextDueAt: new Date(next) };
    } catch (error) {
      throw error instanceof TimetableError ? invalid('cronExpression', error.message) : error;
    }
  }
}
