import { Injectable } from '@nestjs/common';
import { jsonToText } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Authenticator } from '../../access/index.ts';
import { RunStarter } from '../../agents/index.ts';
import { CheckRuns } from '../../checks/index.ts';
import {
  Database,
  demand,
  Jobs,
  Problem,
  SYSTEM,
  type JobHandler,
  type TxCtx,
} from '../../platform/index.ts';
import { WorkflowStarter } from '../../workflows/index.ts';
import { RUN_PERMISSION } from '../definitions/schedule-checks.ts';
import { inputFor } from '../input-template.ts';
import { BRAKED, LAUNCH_ATTEMPT, type AttemptJob, type AttemptRow } from './attempt-rows.ts';
import { AttemptStore, type HeldAttempt } from './attempt-store.ts';
import { Outcomes } from './outcomes.ts';

/** Opens the session, or starts the suite's run, of an attempt that has fired. */
@Injectable()
export class AttemptLauncher implements JobHandler<AttemptJob> {
  constructor(
    private readonly db: Database,
    private readonly agents: RunStarter,
    private readonly attempts: AttemptStore,
    private readonly authenticator: Authenticator,
    private readonly checks: CheckRuns,
    private readonly outcomes: Outcomes,
    private readonly workflows: WorkflowStarter,
    jobs: Jobs,
  ) {
    jobs.handle(LAUNCH_ATTEMPT, this);
  }

  async run(job: AttemptJob): Promise<void> {
    try {
      await this.whileUnlaunched(job, async (held) => {
        await this.attempts.save(held, await this.launch(held));
      });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      await this.whileUnlaunched(job, (held) =>
        BRAKED.has(error.code)
          ? this.outcomes.skip(held, error.message)
          : this.outcomes.fail(held, `It could not be started. ${error.message}`),
      );
    }
  }

  giveUp(job: AttemptJob): Promise<void> {
    return this.whileUnlaunched(job, (held) =>
      this.outcomes.fail(held, "It could not be started. The server's log has the cause."),
    );
  }

  private whileUnlaunched(
    { attemptId }: AttemptJob,
    work: (held: HeldAttempt) => Promise<void>,
  ): Promise<void> {
    return this.db.transact(SYSTEM, async (ctx) => {
      const held = await this.attempts.hold(ctx, sql`id = ${attemptId}`);
      if (held?.attempt.status !== 'RUNNING') return;
      if ((held.attempt.sessionId ?? held.attempt.checkRunId) === null) await work(held);
    });
  }

  private async launch(held: HeldAttempt): Promise<Partial<AttemptRow>> {
    const { schedule, attempt } = held;
    const ctx = await this.identityOf(held);
    const opening = { schedule: { scheduleId: schedule.id, scheduleRunId: attempt.scheduleRunId } };
    if (schedule.targetType === 'SUITE')
      return { checkRunId: await this.checks.launch(ctx, schedule.targetId, opening.schedule) };

    const input = inputFor(schedule, attempt.dueAt);
    const { sessionId } =
      schedule.targetType === 'AGENT'
        ? await this.agents.launch(ctx, schedule.targetId, jsonToText(input), opening)
        : await this.workflows.launch(ctx, schedule.targetId, input, opening);
    return { sessionId };
  }

  /** A lent identity has the rights that its user has now, not those of when it was lent. */
  private async identityOf({ ctx, schedule }: HeldAttempt): Promise<TxCtx> {
    if (schedule.userId === null) return ctx;
    const user = await this.authenticator.actingAs(schedule.userId, ctx);
    demand(user, RUN_PERMISSION[schedule.targetType]);
    return { ...user, tx: ctx.tx };
  }
}
