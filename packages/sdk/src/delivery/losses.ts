const WARNING_INTERVAL_MS = 10_000;

/** Counts the events that will never arrive, and warns of them without flooding the log. */
export class Losses {
  total = 0;
  private unmentioned = 0;
  private reason = '';
  private quietUntil = 0;
  private readonly warn: (message: string) => void;

  constructor(warn: (message: string) => void) {
    this.warn = warn;
  }

  add(count: number, reason: string): void {
    this.total += count;
    this.unmentioned += count;
    this.reason = reason;
    if (Date.now() >= this.quietUntil) this.mention();
  }

  mention(): void {
    const count = this.unmentioned;
    if (count === 0) return;
    this.unmentioned = 0;
    this.quietUntil = Date.now() + WARNING_INTERVAL_MS;
    this.warn(`Dropped ${count} ${count === 1 ? 'event' : 'events'}. ${this.reason}`);
  }
}
