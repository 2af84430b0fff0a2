import { Injectable } from '@nestjs/common';
import { Logger } from './logger.ts';
import { Shutdown } from './shutdown.ts';

/** Runs periodic chores: never two of one kind at once, and none while the server stops. */
@Injectable()
export class Housekeeping {
  private readonly running = new Map<string, Promise<void>>();

  constructor(
    private readonly logger: Logger,
    private readonly shutdown: Shutdown,
  ) {}

  /** A failure is logged, and the next tick tries again. */
  async run(name: string, chore: () => Promise<unknown>): Promise<void> {
    if (this.running.has(name) || this.shutdown.signal.aborted) return;

    const finished = this.attempt(name, chore);
    this.running.set(name, finished);
    await finished;
    this.running.delete(name);
  }

  async drain(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private async attempt(name: string, chore: () => Promise<unknown>): Promise<void> {
    try {
      await chore();
    } catch (error) {
      this.logger.error(`Housekeeping failed: ${name}`, error);
    }
  }
}
