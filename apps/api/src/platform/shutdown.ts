import { setMaxListeners } from 'node:events';
import { Injectable } from '@nestjs/common';
import { SECOND } from './clock.ts';
import { Config } from './config/config.ts';

/** With the default grace, this still ends within the ten seconds that Docker allows. */
const WIND_UP_MS = 2 * SECOND;

/** Tells streams, waits and jobs that the server is stopping. */
@Injectable()
export class Shutdown {
  private readonly begun = new AbortController();
  private readonly overdue = new AbortController();
  private readonly woundUp = Promise.withResolvers<void>();

  readonly signal: AbortSignal = this.begun.signal;
  /** Fires SIGNALBOX_DRAIN_SECONDS later, for work that is better finished than repeated. */
  readonly graceOver: AbortSignal = this.overdue.signal;
  /** Settles once work that was cut short has had time to record that. Nothing is waited for after it. */
  readonly outOfTime: Promise<void> = this.woundUp.promise;

  constructor(private readonly config: Config) {
    setMaxListeners(0, this.signal, this.graceOver);
  }

  begin(): void {
    const graceMs = this.config.drainSeconds * SECOND;
    this.begun.abort();
    setTimeout(() => this.overdue.abort(), graceMs).unref();
    setTimeout(this.woundUp.resolve, graceMs + WIND_UP_MS).unref();
  }
}
