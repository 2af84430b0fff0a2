import { Injectable } from '@nestjs/common';
import type { SessionEvent } from '@signalbox/contracts';
import { Brakes, type Trip } from '../../brakes/index.ts';
import { Ledger } from '../../ledger/index.ts';
import { ModelCaller, type ProviderRow } from '../../models/index.ts';
import { Database, SYSTEM } from '../../platform/index.ts';
import type { AnyTool } from '../../tools/index.ts';
import type { RunStep } from './run-lifecycle.ts';
import { RunStore, spenderOf, type RunRow } from './run-store.ts';
import { RunTools } from './run-tools.ts';

export interface StepInput {
  run: RunRow;
  history: SessionEvent[];
  /** The emergency stop, or a spent budget. */
  trip: Trip | undefined;
  provider: ProviderRow | undefined;
  tools: AnyTool[];
}

/** Reads what a step starts from. In a transaction, the statements can travel together. */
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

  /** Nothing if the step has been taken, or its run has ended. */
  read(job: RunStep): Promise<StepInput | undefined> {
    return this.db.transact(SYSTEM, async (ctx) => {
      const run = await this.runs.find(ctx, job.runId);
      if (run?.status !== 'RUNNING' || run.step !== job.step) return undefined;

      const { providerId } = run.definition;
      const [history, trip, provider, tools] = await Promise.all([
        this.ledger.history(ctx, run.sessionId),
        this.brakes.beforeModelCall(ctx, spenderOf(run)),
        providerId === null ? undefined : this.models.findProvider(ctx, providerId),
        this.tools.of(ctx, run.definition),
      ]);
      return { run, history, trip, provider, tools };
    });
  }
}
