import { Injectable } from '@nestjs/common';
import type {
  EventData,
  Report,
  ReportedUsage,
  Session,
  SessionEvent,
  Usage,
} from '@signalbox/contracts';
import { AgentDirectory } from '../../access/index.ts';
import { latencyOf, ReportedCalls } from '../../actions/index.ts';
import { Spending, type Spend, type Spender } from '../../brakes/index.ts';
import { Ledger, type SessionWriter } from '../../ledger/index.ts';
import { costOf, PricesService, type PriceRow } from '../../models/index.ts';
import { Clock, SYSTEM_ACTOR, type TxCtx } from '../../platform/index.ts';

type ReportOf<Type extends Report['type']> = Extract<Report, { type: Type }>;
type ModelCall = Pick<EventData<'message.assistant'>, 'model' | 'usage' | 'costUsd'>;

interface PreparedReports {
  /** Without those that the session has, and with the first of each id only. */
  unseen: Report[];
  prices: Map<string, PriceRow>;
  spender: Spender;
}

/** Writes what an outside agent says that it did into its session, and counts what that cost. */
@Injectable()
export class Reports {
  constructor(
    private readonly agents: AgentDirectory,
    private readonly calls: ReportedCalls,
    private readonly clock: Clock,
    private readonly ledger: Ledger,
    private readonly prices: PricesService,
    private readonly spending: Spending,
  ) {}

  /** Reads, in one round trip, what recording the reports takes. Lock the session first. */
  async prepare(
    ctx: TxCtx,
    session: Pick<Session, 'id' | 'agentId'>,
    reports: Report[],
  ): Promise<PreparedReports> {
    const ids = reports.map(({ id }) => id);
    const models = reports.flatMap((report) => (report.type === 'model' && report.model) || []);
    const [seen, prices, spender] = await Promise.all([
      this.ledger.reportedAmong(ctx, session.id, ids),
      this.prices.overridesFor(ctx, models),
      this.spenderOf(ctx, session.agentId),
    ]);
    return { unseen: reports.filter(({ id }) => !seen.has(id) && seen.add(id)), prices, spender };
  }

  /** Gives how many of them made an event. */
  async record(
    ctx: TxCtx,
    session: SessionWriter,
    { unseen: reports, prices, spender }: PreparedReports,
  ): Promise<number> {
    const calls = await this.calls.recorderFor(
      ctx,
      session,
      reports.filter((report) => report.type === 'tool'),
    );

    let recorded = 0;
    const spends: Spend[] = [];
    for (const report of reports) {
      const event =
        report.type === 'tool' ? calls.record(report) : this.append(session, report, prices);
      if (event) recorded++;
      if (event?.type === 'message.assistant') spends.push(spendOf(session, event.data));
    }

    await calls.finish();
    // Last, since all the agent's sessions share these rows and wait for their locks.
    ctx.tx.beforeCommit(() => this.spending.record(ctx, spender, spends));
    return recorded;
  }

  /** Takes a model call out of the totals and the budgets. Call it at most once for a report. */
  async supersede(ctx: TxCtx, session: SessionWriter, reportId: string): Promise<void> {
    const event = await this.ledger.event(ctx, session, { reportId });
    if (event?.type !== 'message.assistant') return;

    const { model, usage, costUsd } = event.data;
    session.append(SYSTEM_ACTOR, 'message.superseded', {
      runId: null,
      seq: event.seq,
      model,
      usage,
      costUsd,
    });
    await this.spending.takeBack(
      ctx,
      await this.spenderOf(ctx, session.state.agentId),
      spendOf(session, event.data),
      new Date(event.at),
    );
  }

  private append(
    session: SessionWriter,
    report: ReportOf<'message' | 'model' | 'span'>,
    prices: Map<string, PriceRow>,
  ): SessionEvent {
    const { id } = report;
    if (report.type === 'message')
      return session.appendReported(id, `message.${report.role}`, {
        runId: null,
        text: report.text,
      });
    if (report.type === 'model')
      return session.appendReported(id, 'message.assistant', this.answerOf(report, prices));

    const { kind, name, input = null, output = null, error = null, span } = report;
    const data = {
      runId: null,
      kind,
      name,
      input,
      output,
      error,
      latencyMs: latencyOf(report),
      span,
    };
    return session.appendReported(id, 'span.finished', data);
  }

  private answerOf(
    report: ReportOf<'model'>,
    prices: Map<string, PriceRow>,
  ): EventData<'message.assistant'> {
    const { model = null, provider = null, error = null, span } = report;
    const usage = report.usage ? usageOf(report.usage) : null;
    // Frameworks name a provider with its API, such as openai.chat.
    const seller = { providerId: provider?.split('.')[0] };
    const call = { model: model ?? '', seller, usage, at: this.clock.now() };

    return {
      runId: null,
      text: report.text ?? '',
      thinking: report.thinking ?? null,
      model,
      provider,
      usage,
      ...costOf(call, prices.get(call.model)),
      latencyMs: latencyOf(report),
      finishReason: report.finishReason ?? null,
      partial: false,
      ...(error !== null && { error }),
      ...(span && { span }),
    };
  }

  private async spenderOf(ctx: TxCtx, agentId: string): Promise<Spender> {
    const agent = await this.agents.get().find(ctx, agentId);
    return { agentId, groupId: agent?.groupId ?? null };
  }
}

function usageOf(reported: ReportedUsage): Usage {
  return {
    inputTokens: reported.inputTokens,
    outputTokens: reported.outputTokens ?? 0,
    cacheReadTokens: reported.cacheReadTokens ?? 0,
    cacheWriteTokens: reported.cacheWriteTokens ?? 0,
    reasoningTokens: reported.reasoningTokens ?? 0,
    estimated: false,
    raw: reported.raw ?? null,
  };
}

function spendOf(session: SessionWriter, { model, usage, costUsd }: ModelCall): Spend {
  return { model: model || 'unknown', usage, costUsd, origin: session.state.origin };
}
