import { setTimeout as delay } from 'node:timers/promises';
import type { SessionEvent } from '@signalbox/contracts';
import type { Answer, Client } from '../support/client.ts';
import type { ServerProcess } from '../support/server-process.ts';
import type { Dice } from './dice.ts';
import type { Fleet } from './fleet.ts';
import type { Journal } from './journal.ts';

const RETRY_DELAY_MS = 500;

/** A careful client behind a load balancer: any server that is up, and again until one answers. */
export class Caller {
  private readonly fleet: Fleet;
  private readonly journal: Journal;
  private readonly dice: Dice;
  private readonly ended: AbortSignal;

  constructor(fleet: Fleet, journal: Journal, dice: Dice, ended: AbortSignal) {
    this.fleet = fleet;
    this.journal = journal;
    this.dice = dice;
    this.ended = ended;
  }

  /** The body of a success. A refusal throws, unless its code is `tolerated`. */
  async ask(send: (admin: Client) => Promise<Answer>, tolerated?: string): Promise<any> {
    for (;;) {
      const server = await this.anyServer();
      const answer = await send(server.admin).catch((error: Error) => this.lost(server, error));
      if (answer && !this.isUnavailable(answer)) {
        if (answer.status < 300 || answer.body?.code === tolerated) return answer.body;
        throw new Error(`The API answered ${answer.status}: ${answer.text}`);
      }
      this.journal.repeatedRequests++;
      await this.pause();
    }
  }

  /** Follows a session to the end of its run. Only a server's death may make it connect again. */
  async watch(sessionId: string): Promise<void> {
    const seen: SessionEvent[] = [];
    this.journal.streamed.set(sessionId, seen);
    while (!seen.some(endsSession)) {
      const server = await this.anyServer();
      using stream = await server.admin
        .stream(`/sessions/${sessionId}/stream`, {
          headers: { 'last-event-id': String(seen.at(-1)?.seq ?? 0) },
        })
        .catch((error: Error) => this.lost(server, error));
      if (!stream || this.isUnavailable(stream)) {
        await this.pause();
        continue;
      }

      let isOpen = true;
      void stream.closed.then(() => (isOpen = false));
      while (isOpen && !seen.some(endsSession)) {
        await this.pause();
        const frames = stream.frames.splice(0);
        seen.push(...frames.filter(({ id }) => id !== undefined).map(({ data }) => data));
      }
      if (!isOpen) this.lost(server, new Error(`The stream of ${sessionId} was closed`));
    }
  }

  /** Throws once the soak is over. */
  pause(ms = RETRY_DELAY_MS): Promise<void> {
    return delay(ms, undefined, { signal: this.ended });
  }

  private async anyServer(): Promise<ServerProcess> {
    while (this.fleet.up.length === 0) await this.pause();
    return this.dice.pick(this.fleet.up);
  }

  private isUnavailable({ status, headers }: Pick<Answer, 'status' | 'headers'>): boolean {
    if (status === 503 && !headers.has('retry-after'))
      this.journal.mishaps.push('A 503 came without Retry-After.');
    return status === 503;
  }

  private lost(server: ServerProcess, error: Error): undefined {
    if (!this.fleet.up.includes(server)) return;
    const cause = error.cause instanceof Error ? error.cause : error;
    this.journal.mishaps.push(`A server that was not killed dropped a client: ${cause.message}`);
  }
}

function endsSession(event: SessionEvent): boolean {
  return event.type === 'run.finished' && event.data.parentRunId === undefined;
}
