import { DAY, HOUR, MINUTE, SECOND } from './clock.ts';

/** Every zone in use is offset by, and changes its clocks on, a multiple of this. */
export const QUARTER_HOUR = 15 * MINUTE;

const MAX_REMEMBERED = 10_000;

/**
 * Converts between instants and a zone's clocks, both in epoch milliseconds. A wall time is what
 * the clocks show, written as if that were UTC.
 */
export class TimeZone {
  private static readonly known = new Map<string, TimeZone>();
  private readonly offsets = new Map<number, number>();

  private constructor(private readonly format: Intl.DateTimeFormat) {}

  static named(name: string): TimeZone {
    const key = name.toLowerCase();
    const zone =
      TimeZone.known.get(key) ??
      new TimeZone(new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' }));
    TimeZone.known.set(key, zone);
    return zone;
  }

  offsetAt(instant: number): number {
    const quarter = Math.floor(instant / QUARTER_HOUR) * QUARTER_HOUR;
    const offset = this.offsets.get(quarter) ?? this.readOffset(quarter);
    if (this.offsets.size >= MAX_REMEMBERED) this.offsets.clear();
    this.offsets.set(quarter, offset);
    return offset;
  }

  wallTimeAt(instant: number): number {
    return instant + this.offsetAt(instant);
  }

  /** In order. None if the clocks skip that time, and two if they repeat it. */
  instantsAt(wallTime: number): number[] {
    const offsets = new Set([this.offsetAt(wallTime - DAY), this.offsetAt(wallTime + DAY)]);
    return [...offsets]
      .map((offset) => wallTime - offset)
      .filter((instant) => this.wallTimeAt(instant) === wallTime);
  }

  /** When the clocks first show that time, or jump past it. */
  firstInstantAt(wallTime: number): number {
    const [first] = this.instantsAt(wallTime);
    if (first !== undefined) return first;

    const beforeJump = wallTime - this.offsetAt(wallTime + DAY);
    let instant = Math.ceil(beforeJump / QUARTER_HOUR) * QUARTER_HOUR;
    while (this.wallTimeAt(instant) < wallTime) instant += QUARTER_HOUR;
    return instant;
  }

  /** The start of the day that lies `days` after the instant's own. */
  startOfDay(instant: number, days = 0): number {
    return this.firstInstantAt((Math.floor(this.wallTimeAt(instant) / DAY) + days) * DAY);
  }

  startOfMonth(instant: number, months = 0): number {
    const wall = new Date(this.wallTimeAt(instant));
    return this.firstInstantAt(Date.UTC(wall.getUTCFullYear(), wall.getUTCMonth() + months));
  }

  /** Such as 2027-03-14T03:00:00-04:00. */
  toIso(instant: number): string {
    const offset = this.offsetAt(instant);
    const hoursAndMinutes = new Date(Math.abs(offset)).toISOString().slice(11, 16);
    const wall = new Date(instant + offset).toISOString().slice(0, 19);
    return `${wall}${offset < 0 ? '-' : '+'}${hoursAndMinutes}`;
  }

  private readOffset(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(this.format.format(instant)) ?? [];
    const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
    return sign === '-' ? -size : size;
  }
}
