/** When a schedule is due. Times are epoch milliseconds. */
export interface Timetable {
  describe(): string;
  /** The first due time strictly after the instant, if there is one. */
  after(instant: number): number | undefined;
  /** The last `count` due times from `first`, which is one of them, up to `now`. Oldest first. */
  latest(first: number, now: number, count: number): number[];
}

/** An expression that cannot be used. The message is for its author. */
export class TimetableError extends Error {}

/** Later times have no four-digit year. */
export const END_OF_TIME = Date.UTC(9999, 11, 30);
