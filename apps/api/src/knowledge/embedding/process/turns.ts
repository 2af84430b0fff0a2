import { setImmediate } from 'node:timers/promises';

/** Runs one piece of work at a time. An urgent one goes ahead of all that wait. */
export class Turns {
  private readonly urgent: (() => void)[] = [];
  private readonly ordinary: (() => void)[] = [];
  private isBusy = false;

  async take<Result>(isUrgent: boolean, work: () => Promise<Result> | Result): Promise<Result> {
    if (this.isBusy) {
      await new Promise<void>((start) => (isUrgent ? this.urgent : this.ordinary).push(start));
    }
    this.isBusy = true;
    try {
      return await work();
    } finally {
      void this.handOver();
    }
  }

  /** The work blocks the event loop, so messages that came meanwhile get to queue first. */
  private async handOver(): Promise<void> {
    await setImmediate();
    const next = this.urgent.shift() ?? this.ordinary.shift();
    if (next) next();
    else this.isBusy = false;
  }
}
