/** The time, as something that a test can move. */
export class Clock {
  now(): Date {
    return new Date();
  }

  /** The time `ms` milliseconds from now; in the past if `ms` is negative. */
  fromNow(ms: number): Date {
    return new Date(this.now().getTime() + ms);
  }
}

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
