import { Injectable } from '@nestjs/common';
import { AGENTS_OWN, NOTHING } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Authenticator } from '../../access/index.ts';
import { RunStarter, type RunOverrides } from '../../agents/index.ts';
import {
  conflict,
  Database,
  demand,
  Jobs,
  Problem,
  SYSTEM,
  type JobHandler,
  type TxCtx,
} from '../../platform/index.ts';
import { ToolRegistry } from '../../tools/index.ts';
import { errored } from '../scoring/score.ts';
import { SuiteLinks } from '../suites/suite-links.ts';
import { LAUNCH_CELL, named, scenarioOf, type CellJob, type HeldCell } from './rows.ts';
import { RunProgress } from './run-progress.ts';

/** Opens the session of a cell whose turn has come. */
@Injectable()
export class CellLauncher implements JobHandler<CellJob> {
  constructor(
    private readonly db: Database,
    private readonly agents: RunStarter,
    private readonly authenticator: Authenticator,
    private readonly links: SuiteLinks,
    private readonly progress: RunProgress,
    private readonly tools: ToolRegistry,
    jobs: Jobs,
  ) {
    jobs.handle(LAUNCH_CELL, this);
  }

  async run(job: CellJob): Promise<void> {
    try {
      await this.whileQueued(job, async (held) => {
        const sessionId = await this.launch({ ...held, ctx: await this.identityOf(held) });
        await this.progress.started(held, sessionId);
      });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      await this.refuse(job, error.message, error.code);
    }
  }

  giveUp(job: CellJob): Promise<void> {
    return this.refuse(job, "The server's log has the cause.", 'INTERNAL');
  }

  private refuse(job: CellJob, why: string, refusalCode: string): Promise<void> {
    const result = { ...errored(`It could not be started. ${why}`), refusalCode };
    return this.whileQueued(job, (held) => this.progress.settle(held, result));
  }

  private whileQueued(job: CellJob, work: (held: HeldCell) => Promise<void>): Promise<void> {
    return this.db.transact(SYSTEM, async (ctx) => {
      const which = sql`run_id = ${job.runId} AND position = ${job.position}`;
      const held = await this.progress.hold(ctx, which);
      if (held?.cell.status === 'QUEUED') await work(held);
    });
  }

  /** With the rights that the run's user has now. */
  private async identityOf({ ctx, run }: HeldCell): Promise<TxCtx> {
    if (run.userId === null) return ctx;
    const user = await this.authenticator.actingAs(run.userId, ctx);
    for (const permission of ['checks:run', 'agents:run'] as const) demand(user, permission);
    return { ...user, tx: ctx.tx };
  }

  private async launch(held: HeldCell): Promise<string> {
    const { ctx, run, cell } = held;
    const { suite, scheduleId, scheduleRunId } = run;
    const { prompt, expectedTool } = scenarioOf(held);
    const { agentId, providerId, model } = named(suite.targets, cell.target);
    if (agentId === null)
      throw conflict('UNMAPPED', `The target "${cell.target}" is not mapped to an agent.`);

    const overrides: RunOverrides = {
      providerId,
      model,
      addedInstructions: suite.context,
      timeoutSeconds: suite.timeoutSeconds,
      tools: await this.toolsOf(held),
      knowledge: await this.knowledgeOf(held),
      stopsAtCalls: expectedTool?.execute === false,
    };
    const schedule = scheduleId && scheduleRunId ? { scheduleId, scheduleRunId } : undefined;
    const opening = { origin: 'CHECK', schedule, overrides } as const;
    return (await this.agents.launch(ctx, agentId, prompt, opening)).sessionId;
  }

  private async toolsOf({ ctx, run, cell }: HeldCell): Promise<RunOverrides['tools']> {
    if (cell.toolset === AGENTS_OWN) return undefined;
    if (cell.toolset === NOTHING) return [];
    const { tools } = named(run.suite.toolsets, cell.toolset);
    if (run.userId !== null) demand(ctx, 'tools:run');
    await this.tools.assertExist(ctx, tools, '');
    return tools;
  }

  /** Searching nothing by mistake would let a cell pass that has only traps. */
  private async knowledgeOf({ ctx, run, cell }: HeldCell): Promise<RunOverrides['knowledge']> {
    if (cell.source === AGENTS_OWN) return undefined;
    if (cell.source === NOTHING) return null;
    const { name, collectionId, sourceId } = named(run.suite.sources, cell.source);
    if (collectionId === null)
      throw conflict('UNMAPPED', `The source "${name}" is not mapped to a collection.`);
    if (!(await this.links.isSearchable(ctx, { collectionId, sourceId }))) {
      throw conflict(
        'SOURCE_UNAVAILABLE',
        `The source "${name}" has been deleted, or needs a label that the run's user lacks.`,
      );
    }
    return { collectionId, sourceIds: sourceId === null ? undefined : [sourceId] };
  }
}
