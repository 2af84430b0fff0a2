import { Injectable } from '@nestjs/common';
import type { EmergencyStopState, PulledStop } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Notifier } from '../notifications/index.ts';
import {
  Audit,
  Clock,
  conflict,
  Database,
  demand,
  Jobs,
  Masker,
  SECOND,
  SYSTEM,
  type Ctx,
  type JobHandler,
  type JobType,
  type TxCtx,
} from '../platform/index.ts';
import { BulkTermination } from './bulk-termination.ts';
import type { Trip } from './trip.ts';

interface Pulled {
  since: string;
  by: string;
  reason: string | null;
}

/** Ends what the request could not: a run that was just starting, or all if its server died. */
const SWEEP: JobType<object> = { name: 'emergency-sweep', concurrency: 1 };
const SWEEP_DELAY_MS = 2 * SECOND;

const SUBJECT = { id: 'emergency-stop', name: 'Emergency stop' };
const LIFTED: EmergencyStopState = { active: false, since: null, by: null, reason: null };

/** While it is pulled nothing starts, and no model or tool is called. It is a row, so it holds. */
@Injectable()
export class EmergencyStop implements JobHandler<object> {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly bulk: BulkTermination,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
    private readonly masker: Masker,
    private readonly notifier: Notifier,
  ) {
    jobs.handle(SWEEP, this);
  }

  async state(ctx: Ctx): Promise<EmergencyStopState> {
    const pulled = await this.find(ctx);
    return pulled ? { active: true, ...pulled } : LIFTED;
  }

  async trip(ctx: Ctx): Promise<Trip | undefined> {
    const pulled = await this.find(ctx);
    return pulled ? { brake: 'EMERGENCY_STOP', reason: describe(pulled) } : undefined;
  }

  async assertNotPulled(ctx: Ctx): Promise<void> {
    const trip = await this.trip(ctx);
    if (trip)
      throw conflict('EMERGENCY_STOP', `Nothing runs until the stop is lifted. ${trip.reason}`);
  }

  /** Pulling it again changes nothing. */
  async pull(outer: Ctx, reason: string | undefined): Promise<PulledStop> {
    demand(outer, 'sessions:terminate');
    const pulled: Pulled = {
      since: this.clock.now().toISOString(),
      by: outer.principal.actor.name,
      reason: reason ? this.masker.maskText(reason) : null,
    };

    await this.db.transact(outer, async (ctx) => {
      if (!(await this.change(ctx, pulled))) return;
      await this.jobs.enqueue(ctx, SWEEP, {}, SWEEP_DELAY_MS);
      await this.announce(ctx, 'emergency.stopped', describe(pulled), pulled.reason);
    });
    return { terminated: await this.sweep(outer), ...(await this.state(outer)) };
  }

  async lift(outer: Ctx): Promise<EmergencyStopState> {
    demand(outer, 'sessions:terminate');
    await this.db.transact(outer, async (ctx) => {
      if (!(await this.change(ctx, null))) return;
      const text = `${ctx.principal.actor.name} lifted the emergency stop.`;
      await this.announce(ctx, 'emergency.lifted', text, null);
    });
    return LIFTED;
  }

  async run(): Promise<void> {
    await this.sweep(SYSTEM);
  }

  giveUp(): Promise<void> {
    return this.run();
  }

  private async sweep(ctx: Ctx): Promise<number> {
    // In this order, a run that starts after a lift is never among them.
    const ids = await this.bulk.findLive(ctx, []);
    const trip = await this.trip(ctx);
    return trip ? this.bulk.terminate(ctx, ids, trip) : 0;
  }

  private async find(ctx: Ctx): Promise<Pulled | null> {
    const { pulled } = await this.db.one<{ pulled: Pulled | null }>(
      ctx,
      sql`SELECT emergency_stop AS pulled FROM organisation`,
    );
    return pulled;
  }

  /** False if it was so already. */
  private async change(ctx: TxCtx, pulled: Pulled | null): Promise<boolean> {
    const changed = await this.db.first(
      ctx,
      sql`UPDATE organisation SET emergency_stop = ${pulled && JSON.stringify(pulled)}
           WHERE (emergency_stop IS NULL) = ${pulled !== null} RETURNING true`,
    );
    return changed !== undefined;
  }

  private async announce(
    ctx: TxCtx,
    event: 'emergency.stopped' | 'emergency.lifted',
    text: string,
    reason: string | null,
  ): Promise<void> {
    const title = event === 'emergency.stopped' ? 'Emergency stop pulled' : 'Emergency stop lifted';
    const data = { by: ctx.principal.actor.name, reason };
    this.audit.record(ctx, event, SUBJECT, { reason });
    await this.notifier.alert(
      ctx,
      { everyGroup: true },
      { event, subjectId: SUBJECT.id, title, text, path: '/', data },
    );
  }
}

function describe({ by, reason }: Pulled): string {
  return `${by} pulled the emergency stop${reason === null ? '.' : `: ${reason}`}`;
}
