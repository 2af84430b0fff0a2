import { setMaxListeners } from 'node:events';

/** Within the ten seconds that Docker allows before it kills. */
const GRACE_MS = 7000;

/** Tells streams, waits and jobs that the server is stopping. */
export class Shutdown {
  private readonly begun = new AbortController();
  private readonly overdue = new AbortController();

  readonly signal: AbortSignal = this.begun.signal;
  /** Fires a few seconds later, for work that is better finished than repeated. */
  readonly graceOver: AbortSignal = this.overdue.signal;

  constructor() {
    setMaxListeners(0, this.signal, this.graceOver);
  }

  begin(): void {
    this.begun.abort();
    setTimeout(() => this.overdue.abort(), GRACE_MS).unref();
  }
}
