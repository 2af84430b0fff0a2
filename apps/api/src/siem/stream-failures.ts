import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Notifier, type Alert } from '../notifications/index.ts';
import {
  Clock,
  Database,
  errorMessage,
  Logger,
  Masker,
  MINUTE,
  SECOND,
  SYSTEM,
  truncate,
} from '../platform/index.ts';
import type { Lease } from './stream-leases.ts';
import type { StreamRow } from './stream-row.ts';

const LONGEST_WAIT_MS = MINUTE;
/** Over half a minute, so a receiver's restart alerts nobody. */
const FAILURES_BEFORE_ALERT = 6;

/** Puts off a stream's next attempt, and tells operators once if it keeps failing. */
@Injectable()
export class StreamFailures {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly logger: Logger,
    private readonly masker: Masker,
    private readonly notifier: Notifier,
  ) {}

  async record({ token }: Lease, stream: StreamRow, error: unknown): Promise<void> {
    const cause = truncate(this.masker.maskText(errorMessage(error)), 500);
    const retryAt = this.clock.fromNow(Math.min(2 ** stream.failures * SECOND, LONGEST_WAIT_MS));
    if (stream.failures === 0) {
      this.logger.warn('A SIEM stream is failing', { stream: stream.name, cause });
    }

    await this.db.transact(SYSTEM, async (ctx) => {
      const recorded = await this.db.first<{ failures: number }>(
        ctx,
        sql`UPDATE siem_streams
               SET failures = failures + 1, retry_at = ${retryAt}, last_error = ${cause},
                   last_error_at = ${this.clock.now()}
             WHERE id = ${stream.id} AND lease = ${token} RETURNING failures`,
      );
      if (recorded?.failures !== FAILURES_BEFORE_ALERT) return;
      await this.notifier.alert(ctx, { groupId: null }, alertOf(stream));
    });
  }
}

function alertOf({ id, name }: StreamRow): Alert {
  return {
    event: 'siem.failing',
    subjectId: id,
    title: `The SIEM stream "${name}" keeps failing`,
    text: 'Nothing is lost: it keeps trying, and no session is purged before it has been delivered.',
    path: '/settings',
    data: { streamId: id, streamName: name },
  };
}
