import { Injectable } from '@nestjs/common';
import type { SessionEvent } from '@signalbox/contracts';
import { Brakes, type Trip } from '../../brakes/index.ts';
import { Ledger } from '../../ledger/index.ts';
import { ModelCaller, type ModelTarget } from '../../models/index.ts';
import { Database, SYSTEM } from '../../platform/index.ts';
import type { AnyTool } from '../../tools/index.ts';
import type { RunStep } from './run-lifecycle.ts';
import { RunStore, spenderOf, type NewRun, type RunRow } from './run-store.ts';
import { RunTools } from './run-tools.ts';

export interface StepInput {
  run: RunRow;
  history: SessionEvent[];
  /** The emergency stop, or a spent budget. */
  trip: Trip | undefined;
  target: ModelTarget | undefined;
  tools: AnyTool[];
}

/** Reads what a step starts from. */
@Injectable()
export class StepReader {
  constructor(
    private readonly db: Database,
    private readonly brakes: Brakes,
    private readonly ledger: Ledger,
    private readonly models: ModelCaller,
    private readonly runs: RunStore,
    private readonly tools: RunTools,
  ) {}

  /** Nothing if the step has been taken, or its run has ended. With `known` it is one round trip. */
  read(job: RunStep, known?: NewRun): Promise<StepInput | undefined> {
    return this.db.readTogether(SYSTEM, async (ctx) => {
      const finding = this.runs.find(ctx, job.runId);
      const started = known ?? (await finding);
      if (!started) return undefined;

      const { providerId, model } = started.definition;
      const [run, history, trip, target, tools] = await Promise.all([
        finding,
        this.ledger.history(ctx, job.sessionId),
        this.brakes.beforeModelCall(ctx, spenderOf(started)),
        providerId === null || model === null
          ? undefined
          : this.models.findTarget(ctx, providerId, model),
        this.tools.of(ctx, started.definition),
      ]);
      const isDue = run?.status === 'RUNNING' && run.step === job.step;
      return isDue ? { run, history, trip, target, tools } : undefined;
    });
  }
}
