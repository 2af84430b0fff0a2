import { Injectable } from '@nestjs/common';
import { describeCell, describePassRate, type CheckRun } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { CheckRunReader, Regressions, RunProgress, type Regression } from '../../checks/index.ts';
import { Notifier, type Alert } from '../../notifications/index.ts';
import { truncate, type TxCtx } from '../../platform/index.ts';
import { BRAKED } from './attempt-rows.ts';
import { AttemptStore, type HeldAttempt } from './attempt-store.ts';
import { Outcomes } from './outcomes.ts';
import { Troubles } from './troubles.ts';

const CELLS_IN_TEXT = 5;
const CELLS_IN_DATA = 100;

/** Ends an attempt whose target is a suite, in the transaction that ends the suite's run. */
@Injectable()
export class SuiteOutcomes {
  constructor(
    private readonly attempts: AttemptStore,
    private readonly notifier: Notifier,
    private readonly outcomes: Outcomes,
    private readonly regressions: Regressions,
    private readonly runs: CheckRunReader,
    private readonly troubles: Troubles,
    progress: RunProgress,
  ) {
    progress.onEnded.fill((ctx, runId) => this.afterRun(ctx, runId));
  }

  private async afterRun(ctx: TxCtx, runId: string): Promise<void> {
    const held = await this.attempts.hold(ctx, sql`check_run_id = ${runId}`);
    if (!held) return;
    const run = await this.runs.get(ctx, runId);
    if (run.status === 'CANCELLED') return this.outcomes.stopped(held, 'The run was cancelled.');

    const refusals = await this.regressions.refusalsOf(ctx, runId);
    if (refusals?.every((code) => BRAKED.has(code)))
      return this.outcomes.skip(
        held,
        'A pause, a budget or the emergency stop held back every cell.',
      );

    // Only an error is worth a retry. Asking until a wrong answer comes right would hide it.
    const { errors, total } = run.counts;
    if (errors === total || (errors > 0 && this.outcomes.hasRetriesLeft(held)))
      return this.outcomes.fail(held, `${errors} of ${total} cells ended with an error.`);
    await this.judge(held, run);
  }

  private async judge(held: HeldAttempt, run: CheckRun): Promise<void> {
    const { ctx, schedule } = held;
    const ending = run.meetsThreshold
      ? ({ status: 'COMPLETED', reason: null } as const)
      : ({ status: 'FAILED', reason: describePassRate(run.counts, run.threshold) } as const);
    await this.outcomes.close(held, ending);
    await this.troubles.set(held, run.meetsThreshold ? null : 'FAILING');

    const regression = await this.regressions.take(ctx, run);
    if (!regression) return;
    const audience = { channelIds: schedule.alertChannelIds };
    await this.notifier.alert(ctx, audience, alertOf(run, regression));
  }
}

function alertOf(run: CheckRun, { cells, fellBelowThreshold }: Regression): Alert {
  const { id, suiteId, suiteName, scheduleId, passRate, threshold, counts } = run;
  const named = cells
    .slice(0, CELLS_IN_TEXT)
    .map((cell) => truncate(`Regressed: ${describeCell(cell)}. ${cell.reason ?? ''}`.trim(), 400));
  const others = cells.length > CELLS_IN_TEXT ? [`${cells.length} cells regressed in all.`] : [];
  return {
    event: 'check.regressed',
    subjectId: id,
    title: `${cells.length > 0 ? 'Checks regressed' : 'Checks below threshold'}: ${suiteName}`,
    text: [describePassRate(counts, threshold), ...named, ...others].join('\n'),
    path: `/checks/runs/${id}`,
    data: {
      checkRunId: id,
      suiteId,
      suiteName,
      scheduleId,
      passRate,
      threshold,
      fellBelowThreshold,
      regressed: cells.slice(0, CELLS_IN_DATA).map((cell) => ({ ...cell })),
    },
  };
}
