import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { postWebhook, RETRY_DELAYS_MS, SEND_TIMEOUT_MS } from '../../notifications/index.ts';
import {
  AddressRefusedError,
  Bus,
  Clock,
  Database,
  errorMessage,
  invalid,
  Jobs,
  Links,
  LIST_CHANGES,
  Outbound,
  Shutdown,
  SYSTEM,
  truncate,
  type JobHandler,
  type JobType,
  type TxCtx,
} from '../../platform/index.ts';

interface Failure {
  attemptId: string;
  url: string;
  data: JsonObject;
  path: string;
}

interface Call extends Failure {
  failedAt: string;
  earlierCalls: number;
}

const CALL: JobType<Call> = { name: 'schedule-webhook', concurrency: 32 };
const MAX_ANSWER_BYTES = 64 * 1024;
/** An operator may have entered the URL, and they may not reach into the private network. */
const TRUST = 'untrusted';

/** Posts a run's last failure to its schedule's `failureWebhookUrl`, at least once. */
@Injectable()
export class FailureWebhook implements JobHandler<Call> {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
    private readonly links: Links,
    private readonly outbound: Outbound,
    private readonly shutdown: Shutdown,
  ) {
    jobs.handle(CALL, this);
  }

  /** Refuses a URL that is known beforehand never to be called. */
  assertCallable(url: string, path: string): void {
    const refusal = this.outbound.refusalOfLiteral(new URL(url), TRUST);
    if (refusal) throw invalid(path, refusal);
  }

  enqueue(ctx: TxCtx, failure: Failure): Promise<void> {
    const failedAt = this.clock.now().toISOString();
    return this.jobs.enqueue(ctx, CALL, { ...failure, failedAt, earlierCalls: 0 });
  }

  async run(call: Call): Promise<void> {
    try {
      await this.post(call);
    } catch (error) {
      const delayMs =
        error instanceof AddressRefusedError ? undefined : RETRY_DELAYS_MS[call.earlierCalls];
      const state = delayMs === undefined ? 'Not delivered' : 'Not delivered yet';
      return this.record(call, `${state}: ${truncate(errorMessage(error), 300)}`, delayMs);
    }
    await this.record(call, 'Delivered');
  }

  giveUp(call: Call): Promise<void> {
    return this.record(call, "Not delivered. The server's log has the cause");
  }

  private post({ attemptId, url, data, path, failedAt }: Call): Promise<void> {
    return postWebhook(this.outbound, {
      url: new URL(url),
      trust: TRUST,
      headers: { 'webhook-id': attemptId },
      body: JSON.stringify({
        type: 'schedule.failed',
        timestamp: failedAt,
        data: { ...data, url: this.links.to(path) },
      }),
      signal: AbortSignal.any([AbortSignal.timeout(SEND_TIMEOUT_MS), this.shutdown.graceOver]),
      maxResponseBytes: MAX_ANSWER_BYTES,
    });
  }

  private record(call: Call, outcome: string, retryDelayMs?: number): Promise<void> {
    return this.db.transact(SYSTEM, async (ctx) => {
      await this.db.query(
        ctx,
        sql`UPDATE schedule_runs SET webhook_outcome = ${outcome} WHERE id = ${call.attemptId}`,
      );
      this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'schedules');
      if (retryDelayMs === undefined) return;
      await this.jobs.enqueue(
        ctx,
        CALL,
        { ...call, earlierCalls: call.earlierCalls + 1 },
        retryDelayMs,
      );
    });
  }
}
