import { Injectable } from '@nestjs/common';
import {
  isJsonObject,
  type Backtest,
  type BacktestResult,
  type BacktestSample,
} from '@signalbox/contracts';
import { AgentDirectory, type AgentFacts } from '../../access/index.ts';
import { SessionScope } from '../../ledger/index.ts';
import {
  Database,
  invalid,
  Masker,
  stopping,
  TooSlowError,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { compileDraft } from './definition.ts';
import { evaluate } from './evaluation.ts';
import { storedCalls, type StoredCall } from './stored-calls.ts';

const SAMPLES = 50;
const TOOLS_LISTED = 20;
const TOO_SLOW = new TooSlowError().message;
const MAX_TOO_SLOW = 5;

/** Replays a draft over the calls in the ledger, through the evaluation that live calls get. */
@Injectable()
export class Backtester {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentDirectory,
    private readonly masker: Masker,
    private readonly scope: SessionScope,
  ) {}

  async run(
    { ctx, signal }: Connection,
    { rule: draft, from, to }: Backtest,
  ): Promise<BacktestResult> {
    const rule = compileDraft(draft);
    const visible = await this.scope.contentCondition(ctx);
    const agents = new Map<string, AgentFacts>();
    const matches = new Matches();
    let total = 0;
    let applicable = 0;

    for await (const stored of storedCalls(this.db, ctx, { visible, from, to })) {
      if (signal.aborted) throw stopping();
      const { session, event } = stored;
      const { tool, arguments: input } = event.data;
      total++;
      if (!rule.covers(tool) || !isJsonObject(input)) continue;
      applicable++;

      const agent = await this.agentOf(ctx, stored, agents);
      const { findings, modifiedInput } = await evaluate(
        [rule],
        { tool, input, agent, session },
        this.masker,
      );
      const { reason, error = null, action } = findings[0]?.result ?? rule.passing.result;
      if (reason === undefined) continue;
      matches.add({
        sessionId: session.id,
        seq: event.seq,
        at: event.at,
        agentId: agent.id,
        agentName: agent.name,
        tool,
        input,
        action: error === null || action === 'AUDIT' ? action : 'BLOCK',
        error,
        modifiedInput,
      });
    }
    return { total, applicable, ...matches.summary() };
  }

  /** Inside a workflow's session the event names the agent. Its group is today's. */
  private async agentOf(
    ctx: Ctx,
    { event: { actor }, session }: StoredCall,
    known: Map<string, AgentFacts>,
  ): Promise<AgentFacts> {
    const { id, name } =
      actor.type === 'AGENT' ? actor : { id: session.agentId, name: session.agentName };
    const agent = known.get(id) ??
      (await this.agents.get().find(ctx, id)) ?? { id, name, groupId: null };
    known.set(id, agent);
    return agent;
  }
}

/** Counts the matched calls, which come session by session, and keeps the newest. */
class Matches {
  private readonly byTool = new Map<string, number>();
  private samples: BacktestSample[] = [];
  private lastSessionId: string | undefined;
  private matched = 0;
  private errors = 0;
  private tooSlow = 0;
  private sessions = 0;

  add(sample: BacktestSample): void {
    if (sample.error === TOO_SLOW && ++this.tooSlow >= MAX_TOO_SLOW)
      throw invalid(
        'rule.when',
        `${TOO_SLOW} on ${MAX_TOO_SLOW} calls, so the backtest was given up`,
      );

    this.matched++;
    if (sample.error !== null) this.errors++;
    if (sample.sessionId !== this.lastSessionId) this.sessions++;
    this.lastSessionId = sample.sessionId;
    this.byTool.set(sample.tool, (this.byTool.get(sample.tool) ?? 0) + 1);
    if (this.samples.push(sample) > 2 * SAMPLES) this.samples = this.newest();
  }

  summary(): Omit<BacktestResult, 'total' | 'applicable'> {
    const byTool = Array.from(this.byTool, ([tool, matched]) => ({ tool, matched }));
    return {
      matched: this.matched,
      errors: this.errors,
      sessions: this.sessions,
      byTool: byTool.toSorted((a, b) => b.matched - a.matched).slice(0, TOOLS_LISTED),
      samples: this.newest(),
    };
  }

  private newest(): BacktestSample[] {
    return this.samples
      .toSorted((a, b) => b.at.localeCompare(a.at) || b.seq - a.seq)
      .slice(0, SAMPLES);
  }
}
