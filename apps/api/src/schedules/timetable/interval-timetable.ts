import { DAY, HOUR, MINUTE, SECOND } from '../../platform/index.ts';
import { END_OF_TIME, TimetableError, type Timetable } from './timetable.ts';

const UNITS = [
  { name: 'day', ms: DAY },
  { name: 'hour', ms: HOUR },
  { name: 'minute', ms: MINUTE },
  { name: 'second', ms: SECOND },
];
const LONGEST_MS = 366 * DAY;

/** `@every 1h30m`: real elapsed time, counted from one due time to the next, so it never drifts. */
export class IntervalTimetable implements Timetable {
  private readonly intervalMs: number;

  constructor(duration: string) {
    const amounts = /^(?:(\d+)d)?(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$/.exec(
      duration.replaceAll(/(?<!\d) | (?!\d)/g, ''),
    );
    this.intervalMs = UNITS.reduce(
      (sum, { ms }, index) => sum + ms * Number(amounts?.[index + 1] ?? 0),
      0,
    );
    if (this.intervalMs < SECOND || this.intervalMs > LONGEST_MS) {
      throw new TimetableError(
        'Give @every a time from 1s to 366d in whole d, h, m and s, such as @every 15m or @every 1h30m',
      );
    }
  }

  describe(): string {
    const parts: string[] = [];
    let restMs = this.intervalMs;
    for (const { name, ms } of UNITS) {
      const count = Math.floor(restMs / ms);
      restMs %= ms;
      if (count > 0) parts.push(`${count} ${name}${count === 1 ? '' : 's'}`);
    }
    const words = parts.join(' ');
    return `Every ${parts.length === 1 ? words.replace(/^1 /, '') : words}`;
  }

  after(instant: number): number | undefined {
    const next = Math.floor(instant / SECOND) * SECOND + this.intervalMs;
    return next <= END_OF_TIME ? next : undefined;
  }

  latest(first: number, now: number, count: number): number[] {
    const total = Math.floor((now - first) / this.intervalMs) + 1;
    const length = Math.min(total, count);
    return Array.from(
      { length },
      (_unused, index) => first + (total - length + index) * this.intervalMs,
    );
  }
}
