import { CronExpressionParser, type CronExpression } from 'cron-parser';
import { DAY, errorMessage, HOUR, MINUTE } from '../../platform/index.ts';
import { CRON_FIELDS, readField } from './cron-fields.ts';
import { describeCron } from './describe-cron.ts';
import { TimetableError } from './timetable.ts';

/** Five cron fields, matched against what a clock shows. It knows nothing of zones. */
export class WallClockPattern {
  /** The minute or hour starts with `*`, so it follows real time instead of naming fixed times. */
  readonly followsRealTime: boolean;
  private readonly expression: CronExpression;
  private readonly hours: readonly number[];
  private readonly minutes: readonly number[];
  private readonly months: readonly number[];
  private lastMatchingDay: number | undefined;

  constructor(private readonly source: string) {
    const given = source.toUpperCase().split(' ').filter(Boolean);
    if (given.length !== CRON_FIELDS.length) {
      const names = CRON_FIELDS.map(({ name }) => name).join(', ');
      throw new TimetableError(
        `Must have five fields (${names}), but has ${given.length}. For seconds, use @every`,
      );
    }
    this.followsRealTime = given.slice(0, 2).some((field) => field.startsWith('*'));
    this.expression = parseWhole(
      CRON_FIELDS.map((field, index) => readField(given[index] ?? '', field)),
    );
    this.hours = this.expression.fields.hour.values;
    this.minutes = this.expression.fields.minute.values;
    this.months = this.expression.fields.month.values;
  }

  describe(): string {
    return describeCron(this.source);
  }

  /** The matching wall times after `from`, in order, as far as `until`. */
  *matches(from: number, until: number): Generator<number> {
    for (let day = Math.floor(from / DAY) * DAY; day <= until; day += DAY) {
      if (!this.matchesDay(day)) continue;
      for (const hour of this.hours) {
        const start = day + hour * HOUR;
        if (start + HOUR <= from) continue;
        yield* this.minutes.map((minute) => start + minute * MINUTE).filter((time) => time > from);
      }
    }
  }

  private matchesDay(day: number): boolean {
    if (day === this.lastMatchingDay) return true;
    if (!this.months.includes(new Date(day).getUTCMonth() + 1)) return false;

    const firstTime = day + (this.hours[0] ?? 0) * HOUR + (this.minutes[0] ?? 0) * MINUTE;
    const isMatch = this.expression.includesDate(new Date(firstTime));
    if (isMatch) this.lastMatchingDay = day;
    return isMatch;
  }
}

function parseWhole(fields: string[]): CronExpression {
  try {
    return CronExpressionParser.parse(fields.join(' '), { tz: 'UTC' });
  } catch (error) {
    const message = errorMessage(error).includes('explicit day of month')
      ? 'It can never fire, because none of its months has such a day'
      : errorMessage(error);
    throw new TimetableError(message, { cause: error });
  }
}
