import { messageOf } from '../errors.ts';
import { isTemporary, type Reply, retryDelay, send } from '../http.ts';
import type { Settings } from '../settings.ts';
import { atMost, pause } from '../waiting.ts';
import type { EndSession, Report, ReportReceipt } from '../wire.ts';
import { encodeReport } from './encode.ts';
import { Losses } from './losses.ts';
import { allBatches, type Batch, nextBatch, type Parcel } from './parcels.ts';

/** How long an event waits for others to travel with. */
const LINGER_MS = 200;
const PARALLEL_SESSIONS = 8;

/**
 * Sends events in the background, in order within each session. Nothing in here keeps the process
 * alive, except while somebody waits for `flush` or `catchUp`.
 */
export class Outbox {
  readonly losses: Losses;
  private readonly settings: Settings;
  private readonly queues = new Map<string, Parcel[]>();
  /** The sessions whose queue is being sent. A round lasts until it is empty or an attempt fails. */
  private readonly rounds = new Map<string, Promise<void>>();
  private parcels = 0;
  private bytes = 0;
  private isLingering = false;
  private failures = 0;
  private lastFailure = '';
  /** Set from a failed attempt until the next one is due. */
  private backoff: Promise<void> | undefined;

  constructor(settings: Settings) {
    this.settings = settings;
    this.losses = new Losses((message) => settings.warn(message));
  }

  get isEmpty(): boolean {
    return this.parcels === 0;
  }

  open(sessionId: string): void {
    this.add(sessionId, 'open', JSON.stringify({ id: sessionId }));
  }

  report(sessionId: string, report: Report): void {
    try {
      this.add(sessionId, 'events', encodeReport(report));
    } catch (error) {
      this.losses.add(1, `It is not JSON: ${messageOf(error)}.`);
    }
  }

  end(sessionId: string, ending: EndSession): void {
    this.add(sessionId, 'end', JSON.stringify(ending));
  }

  /** Sends a session's events now, unless the server is failing. It does not wait for retries. */
  async catchUp(sessionId: string, timeoutMs: number): Promise<void> {
    if (this.queues.has(sessionId)) await atMost(timeoutMs, this.startRound(sessionId));
  }

  /** Whether the buffer was emptied in time. */
  async flush(timeoutMs: number): Promise<boolean> {
    const deadline = performance.now() + timeoutMs;
    while (!this.isEmpty && performance.now() < deadline) {
      await atMost(deadline - performance.now(), this.backoff ?? this.startRounds());
    }
    this.losses.mention();
    return this.isEmpty;
  }

  /** Empties the buffer, and gives the requests that would have delivered it. */
  takeAll(): Batch[] {
    const batches = [...this.queues].flatMap(([id, queue]) => allBatches(id, queue));
    for (const [id, queue] of this.queues) this.remove(id, queue, queue.length);
    return batches;
  }

  giveUp(batches = this.takeAll()): void {
    const events = batches.filter(({ kind }) => kind === 'events');
    const count = events.reduce((sum, batch) => sum + batch.count, 0);
    if (count > 0) this.losses.add(count, this.lastFailure || 'Signalbox did not answer in time.');
    this.losses.mention();
  }

  private add(sessionId: string, kind: Parcel['kind'], json: string): void {
    const { maxBufferedEvents, maxBufferedBytes } = this.settings;
    const bytes = Buffer.byteLength(json);
    const isFull = this.parcels >= maxBufferedEvents || this.bytes + bytes > maxBufferedBytes;
    // A session that has events waiting may always add its end, or it would be left to time out.
    const closesQueue = kind === 'end' && this.queues.get(sessionId)?.at(-1)?.kind === 'events';
    if (isFull && !closesQueue) {
      if (kind === 'events') this.losses.add(1, `The buffer is full. ${this.lastFailure}`.trim());
      return;
    }

    const queue = this.queues.get(sessionId) ?? [];
    this.queues.set(sessionId, queue);
    queue.push({ kind, json, bytes });
    this.parcels += 1;
    this.bytes += bytes;
    this.sendSoon();
  }

  private sendSoon(): void {
    if (this.isLingering) return;
    this.isLingering = true;
    setTimeout(() => {
      this.isLingering = false;
      void this.startRounds();
    }, LINGER_MS).unref();
  }

  private remove(sessionId: string, queue: Parcel[], count: number): void {
    for (const { bytes } of queue.splice(0, count)) {
      this.parcels -= 1;
      this.bytes -= bytes;
    }
    if (queue.length === 0) this.queues.delete(sessionId);
  }

  /** A few sessions at a time, so that the end of an outage does not open a connection for each. */
  private async startRounds(): Promise<void> {
    const waiting = [...this.queues.keys()].values();
    const work = async () => {
      for (const sessionId of waiting) await this.startRound(sessionId);
    };
    await Promise.all(Array.from({ length: PARALLEL_SESSIONS }, work));
  }

  private startRound(sessionId: string): Promise<void> {
    const queue = this.queues.get(sessionId);
    if (queue && !this.backoff && !this.rounds.has(sessionId)) {
      this.rounds.set(sessionId, this.sendQueue(sessionId, queue));
    }
    return this.rounds.get(sessionId) ?? Promise.resolve();
  }

  private async sendQueue(sessionId: string, queue: Parcel[]): Promise<void> {
    const { timeoutMs } = this.settings;
    do {
      const batch = nextBatch(sessionId, queue);
      const request = { ...batch, timeoutMs, background: true };
      const reply = await send<Partial<ReportReceipt>>(this.settings, request);
      if (queue.length === 0) break; // Taken meanwhile.
      if (!reply.ok && isTemporary(reply)) {
        this.lastFailure = reply.message;
        this.backoff ??= this.retryAfter(retryDelay(reply, ++this.failures));
      } else {
        this.failures = 0;
        this.lastFailure = '';
        this.remove(sessionId, queue, batch.count);
        this.countRefused(batch, reply);
      }
    } while (queue.length > 0 && !this.backoff);
    this.rounds.delete(sessionId);
  }

  private async retryAfter(ms: number): Promise<void> {
    await pause(ms, { ref: false });
    this.backoff = undefined;
    void this.startRounds();
  }

  private countRefused(batch: Batch, reply: Reply<Partial<ReportReceipt>>): void {
    if (batch.kind !== 'events') return;
    if (!reply.ok) return this.losses.add(batch.count, reply.message);
    const { refused = [] } = reply.body;
    if (refused[0]) this.losses.add(refused.length, `Signalbox refused: ${refused[0].reason}`);
  }
}
