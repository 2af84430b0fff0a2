import { Injectable } from '@nestjs/common';
import { ActionsService, type Conditions } from '../../actions/index.ts';
import { SearchTool } from '../../knowledge/index.ts';
import type { SessionWriter } from '../../ledger/index.ts';
import type { ProposedCall } from '../../models/index.ts';
import { Clock, jsonOrText, truncate, type TxCtx } from '../../platform/index.ts';
import type { AnyTool } from '../../tools/index.ts';
import { timeLeftMs, type Progress } from './progress.ts';
import { RunLifecycle } from './run-lifecycle.ts';
import { actorOf, type RunDefinition, type RunRow } from './run-store.ts';
import { RunTools } from './run-tools.ts';

/** A model's tool calls, with what has to be read before they can be proposed. */
export interface PreparedCalls {
  calls: ProposedCall[];
  tools: AnyTool[];
  conditions: Conditions;
}

interface Turn {
  session: SessionWriter;
  run: RunRow;
  progress: Progress;
}

/** Puts a model's tool calls on the action path. */
@Injectable()
export class CallProposer {
  constructor(
    private readonly actions: ActionsService,
    private readonly clock: Clock,
    private readonly lifecycle: RunLifecycle,
    private readonly tools: RunTools,
  ) {}

  async prepare(
    ctx: TxCtx,
    definition: RunDefinition,
    calls: ProposedCall[],
  ): Promise<PreparedCalls> {
    const wanted = definition.tools.filter((name) => calls.some((call) => call.name === name));
    const [tools, conditions] = await Promise.all([
      this.tools.of(ctx, { ...definition, tools: wanted }),
      this.actions.readConditions(ctx),
    ]);
    return { calls, tools, conditions };
  }

  async propose(
    ctx: TxCtx,
    { session, run, progress }: Turn,
    { calls, tools, conditions }: PreparedCalls,
  ): Promise<void> {
    const turn = session.state.turns;
    const proposals = calls.map(({ callId, name, input }) => ({
      by: actorOf(run),
      groupId: run.definition.groupId,
      runId: run.id,
      parentRunId: run.parentRunId ?? run.runsAbove[0] ?? null,
      callId,
      name: truncate(name, 200),
      tool: tools.find((tool) => tool.name === name),
      arguments: input.trim() === '' ? {} : jsonOrText(input),
      turn,
      timeLeftMs: timeLeftMs(progress, this.clock.now()),
      conditions,
    }));

    if (run.definition.stopsAtCalls && !proposals.every(({ tool }) => tool instanceof SearchTool)) {
      for (const proposal of proposals) await this.actions.recordOnly(ctx, session, proposal);
      return this.lifecycle.finish(ctx, session, { status: 'COMPLETED', error: null });
    }

    let isUnderWay = false;
    for (const proposal of proposals) {
      const { refusal, approvalId } = await this.actions.propose(ctx, session, proposal);
      isUnderWay ||= !refusal && approvalId === null;
    }
    if (!isUnderWay) await this.lifecycle.resumeIfIdle(ctx, session, run.id);
  }
}
