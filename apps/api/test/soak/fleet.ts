import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Install } from '../support/install.ts';
import { spawnServer, type ServerProcess } from '../support/server-process.ts';
import type { Journal } from './journal.ts';

export const SERVERS = [0, 1, 2];

const RESTART_DELAY_MS = 500;
const START_ATTEMPTS = 30;

/** Three server processes on one database, and the supervisor that starts a dead one again. */
export class Fleet implements AsyncDisposable {
  private readonly entry: string;
  private readonly install: Install;
  private readonly journal: Journal;
  private readonly secret = randomBytes(32).toString('hex');
  private readonly places: Promise<ServerProcess>[];
  private readonly serving = new Set<ServerProcess>();
  private readonly logs: string[] = [];
  private isClosing = false;

  /** All three start at once, on the empty database. */
  constructor(entry: string, install: Install, journal: Journal) {
    this.entry = entry;
    this.install = install;
    this.journal = journal;
    this.places = SERVERS.map((place) => this.start(place));
  }

  get up(): ServerProcess[] {
    return [...this.serving];
  }

  /** What the servers that have ended wrote. */
  get log(): string {
    return this.logs.join('\n');
  }

  whenUp(places = SERVERS): Promise<ServerProcess[]> {
    return Promise.all(places.map((place) => this.places[place]!));
  }

  /** Returns when they are dead. Their successors are then on their way. */
  async kill(places: number[]): Promise<void> {
    const servers = await this.whenUp(places);
    await Promise.all(servers.map((server) => this.end(server)));
    for (const place of places) {
      this.places[place] = this.restart(place);
      // Whoever next waits for this place is told.
      this.places[place].catch(() => undefined);
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.isClosing = true;
    await Promise.allSettled(this.places);
    await Promise.all(this.up.map((server) => this.end(server)));
  }

  private async end(server: ServerProcess): Promise<void> {
    this.serving.delete(server);
    const { code, output } = await server.kill('SIGKILL');
    this.logs.push(`--- Server ${server.pid}\n${output}`);
    if (code !== null)
      this.journal.mishaps.push(`A server exited by itself: ${output.slice(-2000)}`);
  }

  /** A server refuses to start while Postgres is away. */
  private async restart(place: number): Promise<ServerProcess> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.start(place);
      } catch (error) {
        this.logs.push(`--- ${String(error)}`);
        if (this.isClosing || attempt === START_ATTEMPTS) throw error;
        await delay(RESTART_DELAY_MS);
      }
    }
  }

  /** As on three machines, each keeps its own anchor for the ledger. */
  private async start(place: number): Promise<ServerProcess> {
    const server = await spawnServer(this.entry, {
      ...this.install.env,
      SIGNALBOX_DATA_DIR: join(this.install.dataDir, `server-${place}`),
      SIGNALBOX_SECRET: this.secret,
      SIGNALBOX_RATE_LIMIT: '1000000',
    });
    this.serving.add(server);
    return server;
  }
}
