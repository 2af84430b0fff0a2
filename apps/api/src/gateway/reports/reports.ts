import { Injectable } from '@nestjs/common';
import type { EventData, Report, ReportedUsage, SessionEvent, Usage } from '@signalbox/contracts';
import { AgentDirectory } from '../../access/index.ts';
import { latencyOf, ReportedCalls } from '../../actions/index.ts';
import { Spending, type Spend, type Spender } from '../../brakes/index.ts';
import { Ledger, type SessionWriter } from '../../ledger/index.ts';
import { costOf, PricesService, type PriceRow } from '../../models/index.ts';
import { Clock, SYSTEM_ACTOR, type TxCtx } from '../../platform/index.ts';

type ReportOf<Type extends Report['type']> = Extract<Report, { type: Type }>;
type ModelCall = Pick<EventData<'message.assistant'>, 'model' | 'usage' | 'costUsd'>;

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

  /** Gives the event for each report that was new. It locks budgets, so lock no session after it. */
  async record(
    ctx: TxCtx,
    session: SessionWriter,
    reports: Report[],
  ): Promise<Map<string, SessionEvent>> {
    return this.recordUnseen(ctx, session, await this.unseenOf(ctx, session, reports));
  }

  /** Without those that the session has, and with the first of each id only. */
  async unseenOf(ctx: TxCtx, session: SessionWriter, reports: Report[]): Promise<Report[]> {
    const seen = await this.ledger.reportedAmong(
      ctx,
      session,
      reports.map(({ id }) => id),
    );
    return reports.filter(({ id }) => !seen.has(id) && seen.add(id));
  }

  async recordUnseen(
    ctx: TxCtx,
    session: SessionWriter,
    reports: Report[],
  ): Promise<Map<string, SessionEvent>> {
    const models = reports.flatMap((report) => (report.type === 'model' && report.model) || []);
    const prices = await this.prices.overridesFor(ctx, models);
    const calls = await this.calls.recorderFor(
      ctx,
      session,
      reports.filter((report) => report.type === 'tool'),
    );

    const events = new Map<string, SessionEvent>();
    const spends: Spend[] = [];
    for (const report of reports) {
      const event =
        report.type === 'tool' ? calls.record(report) : this.append(session, report, prices);
      if (event) events.set(report.id, event);
      if (event?.type === 'message.assistant') spends.push(spendOf(session, event.data));
    }

    await calls.finish();
    if (spends.length > 0) {
      const spender = await this.spenderOf(ctx, session);
      // Last, since all the agent's sessions share these rows and wait for their locks.
      ctx.tx.beforeCommit(() => this.spending.record(ctx, spender, spends));
    }
    return events;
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
      await this.spenderOf(ctx, session),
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

  private async spenderOf(ctx: TxCtx, { state: { agentId } }: SessionWriter): Promise<Spender> {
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
