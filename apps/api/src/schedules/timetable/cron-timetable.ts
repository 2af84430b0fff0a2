import { DAY, MINUTE, type TimeZone } from '../../platform/index.ts';
import { END_OF_TIME, type Timetable } from './timetable.ts';
import type { WallClockPattern } from './wall-clock-pattern.ts';

/** The rarest date, a fifth Monday in February, can be forty years in coming. */
const HORIZON_MS = 41 * 366 * DAY;

/** Turns a pattern's wall times into instants, by fixed rules for the days when clocks change. */
export class CronTimetable implements Timetable {
  constructor(
    private readonly pattern: WallClockPattern,
    private readonly zone: TimeZone,
  ) {}

  describe(): string {
    return this.pattern.describe();
  }

  after(instant: number): number | undefined {
    const until = Math.min(instant + HORIZON_MS, END_OF_TIME);
    return this.pattern.followsRealTime
      ? this.nextRealTime(instant, until)
      : this.nextFixedTime(instant, until);
  }

  /** Looks further and further back, so that a long downtime costs no more than a short one. */
  latest(first: number, now: number, count: number): number[] {
    for (let spanMs = count * MINUTE; ; spanMs *= 2) {
      const reachesFirst = now - spanMs <= first;
      const times: number[] = [];
      let time = reachesFirst ? first : this.after(now - spanMs);
      for (; time !== undefined && time <= now; time = this.after(time)) times.push(time);
      if (reachesFirst || times.length >= count) return times.slice(-count);
    }
  }

  /** A skipped time fires when the gap ends, and a repeated one only the first time. */
  private nextFixedTime(after: number, until: number): number | undefined {
    return this.pattern
      .matches(this.zone.wallTimeAt(after), until)
      .map((wallTime) => this.zone.firstInstantAt(wallTime))
      .find((instant) => instant > after);
  }

  /** A skipped time is lost, and a repeated one fires twice. */
  private nextRealTime(after: number, until: number): number | undefined {
    // If the clocks are about to go back, an earlier wall time is still to come.
    const lowestOffset = Math.min(this.zone.offsetAt(after), this.zone.offsetAt(after + DAY));
    let next = Infinity;
    for (const wallTime of this.pattern.matches(after + lowestOffset, until)) {
      const instants = this.zone.instantsAt(wallTime);
      next = Math.min(next, ...instants.filter((instant) => instant > after));
      if (instants.length > 0 && next <= Math.min(...instants)) break;
    }
    return next === Infinity ? undefined : next;
  }
}
