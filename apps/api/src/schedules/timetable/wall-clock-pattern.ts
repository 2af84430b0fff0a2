import { CronExpressionParser, type CronExpression, type CronFieldCollection } from 'cron-parser';
import cronstrue from 'cronstrue';
import { DAY, errorMessage, HOUR, MINUTE } from '../../platform/index.ts';
import { TimetableError } from './timetable.ts';

const FIELDS = ['minute', 'hour', 'dayOfMonth', 'month', 'dayOfWeek'] as const;
const FIELD_NAMES = ['minute', 'hour', 'day of the month', 'month', 'day of the week'];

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
    if (given.length !== FIELDS.length) {
      throw new TimetableError(
        `Must have five fields (${FIELD_NAMES.join(', ')}), but has ${given.length}. For seconds, use @every`,
      );
    }
    this.followsRealTime = given.slice(0, 2).some((field) => field.startsWith('*'));
    this.expression = parseWhole(given.map((field, index) => readField(field, index)));
    this.hours = this.expression.fields.hour.values;
    this.minutes = this.expression.fields.minute.values;
    this.months = this.expression.fields.month.values;
  }

  describe(): string {
    try {
      const words = cronstrue.toString(this.source, { use24HourTimeFormat: true });
      const namesNoDay = this.source.endsWith(' * * *') && !this.followsRealTime;
      return namesNoDay ? `${words}, every day` : words;
    } catch {
      return `At the times of "${this.source}"`;
    }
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

/** Checks one field, and spells a list out without the repeats that the parser would refuse. */
function readField(field: string, index: number): string {
  const name = FIELDS[index] ?? 'minute';
  const valuesOf = (item: string): CronFieldCollection[typeof name]['values'] => {
    // The parser takes H for a value of its own choosing, which would differ between servers.
    if (/^H|^$/.test(item)) throw new Error('not a value');
    const alone = FIELDS.map((each) => (each === name ? item : '*'));
    return CronExpressionParser.parse(alone.join(' ')).fields[name].values;
  };

  try {
    if (field === '*') return field;
    const values = field.split(',').flatMap((item) => [...valuesOf(item)]);
    if (
      !field.includes(',') ||
      !values.every((value) => typeof value === 'number') ||
      field.includes('#')
    )
      return field;
    return [...new Set(values.map((value) => (name === 'dayOfWeek' ? value % 7 : value)))].join(
      ',',
    );
  } catch (error) {
    const message = `The ${FIELD_NAMES[index]} cannot be "${field}": ${errorMessage(error)}`;
    throw new TimetableError(message, { cause: error });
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
