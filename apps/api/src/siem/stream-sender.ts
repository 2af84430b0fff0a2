import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import {
  MAX_ANSWER_BYTES,
  NotAcceptedError,
  postWebhook,
  SEND_TIMEOUT_MS,
  signatureHeaders,
} from '../notifications/index.ts';
import {
  Clock,
  Config,
  Credentials,
  hashJson,
  Housekeeping,
  Outbound,
  SECOND,
  Shutdown,
  SYSTEM,
} from '../platform/index.ts';
import { Backlog, type Batch } from './backlog.ts';
import { withoutData, type SiemRecord } from './records.ts';
import { StreamFailures } from './stream-failures.ts';
import { StreamLeases, type Lease } from './stream-leases.ts';
import type { StreamRow } from './stream-row.ts';

/** How much the next request may hold. It shrinks while the receiver answers 413. */
interface Allowance {
  events: number;
  withData: boolean;
}

const EVENTS_PER_REQUEST = 500;

/** Sends one request at a time for each stream, and moves on only once that is accepted. */
@Injectable()
export class StreamSender {
  constructor(
    private readonly backlog: Backlog,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly credentials: Credentials,
    private readonly failures: StreamFailures,
    private readonly housekeeping: Housekeeping,
    private readonly leases: StreamLeases,
    private readonly outbound: Outbound,
    private readonly shutdown: Shutdown,
  ) {}

  @Interval(2 * SECOND)
  async tick(): Promise<void> {
    if (this.config.role === 'api') return;
    await this.housekeeping.run('SIEM streams', async () => {
      // Each is a chore of its own, so a slow receiver holds up no other.
      for (const id of await this.leases.dueStreamIds()) {
        void this.housekeeping.run(`SIEM stream ${id}`, () => this.catchUp(id));
      }
    });
  }

  /** Does nothing while another sender has the stream, or a retry is not yet due. */
  async catchUp(streamId: string): Promise<void> {
    const lease = { streamId, token: randomUUID() };
    try {
      let allowance: Allowance | undefined = { events: EVENTS_PER_REQUEST, withData: true };
      while (allowance && !this.shutdown.signal.aborted) {
        allowance = await this.sendNext(lease, allowance);
      }
    } finally {
      await this.leases.release(lease);
    }
  }

  /** Gives the next request's allowance, if there is to be one now. */
  private async sendNext(lease: Lease, allowance: Allowance): Promise<Allowance | undefined> {
    const stream = await this.leases.take(lease);
    const batch = stream && (await this.backlog.next(SYSTEM, stream, allowance.events));
    if (!stream || !batch) return undefined;

    try {
      if (batch.records.length > 0) await this.post(stream, fitted(batch, allowance));
    } catch (error) {
      const isTooLarge = error instanceof NotAcceptedError && error.status === 413;
      if (isTooLarge && allowance.withData) return smallerThan(batch);
      await this.failures.record(lease, stream, error);
      return undefined;
    }
    await this.leases.advance(lease, batch);
    return { events: Math.min(2 * allowance.events, EVENTS_PER_REQUEST), withData: true };
  }

  private async post(stream: StreamRow, events: SiemRecord[]): Promise<void> {
    const { secret = '', authHeader = '' } = this.credentials.open(stream);
    const body = JSON.stringify({
      type: 'ledger.events',
      timestamp: this.clock.now(),
      data: { events },
    });
    // A retry can hold more events than the first attempt, and must then not pass for a repeat.
    const id = hashJson([stream.id, ...events.map(({ hash }) => hash)]);

    await postWebhook(this.outbound, {
      url: new URL(stream.url),
      trust: 'registered',
      headers: {
        ...(stream.authHeaderName && { [stream.authHeaderName.toLowerCase()]: authHeader }),
        ...signatureHeaders(secret, id, body),
      },
      body,
      signal: AbortSignal.any([AbortSignal.timeout(SEND_TIMEOUT_MS), this.shutdown.graceOver]),
      maxResponseBytes: MAX_ANSWER_BYTES,
    });
  }
}

function fitted({ records }: Batch, { withData }: Allowance): SiemRecord[] {
  return withData ? records : records.map((record) => withoutData(record, 'TOO_LARGE'));
}

/** One event that the receiver will never take must not hold up all the others. */
function smallerThan({ records }: Batch): Allowance {
  return { events: Math.ceil(records.length / 2), withData: records.length > 1 };
}
