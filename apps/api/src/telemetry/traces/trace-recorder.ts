import { Injectable } from '@nestjs/common';
import { sessionIdSchema, type Report } from '@signalbox/contracts';
import { OutsideSessions, Reports } from '../../gateway/index.ts';
import type { SessionWriter } from '../../ledger/index.ts';
import {
  Database,
  hashJson,
  Masker,
  Shutdown,
  stopping,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { Ancestry } from './counting.ts';
import { callReportId, type Digest } from './digest.ts';
import { inGroups, portionsByTrace, type Portion } from './portions.ts';
import { reportsOf } from './span-reports.ts';
import { TraceStore, type Trace } from './trace-store.ts';

/** Turns the spans of a trace into the events of its session. */
@Injectable()
export class TraceRecorder {
  constructor(
    private readonly db: Database,
    private readonly store: TraceStore,
    private readonly sessions: OutsideSessions,
    private readonly reports: Reports,
    private readonly masker: Masker,
    private readonly shutdown: Shutdown,
  ) {}

  /** After a failure half-way the exporter sends everything again, and the stored half is skipped. */
  async record(ctx: Ctx, digests: Digest[]): Promise<void> {
    const traces = portionsByTrace(digests);
    const done = await this.savePlainTraces(ctx, traces);
    for (const portion of traces.flat()) {
      if (this.shutdown.signal.aborted) throw stopping();
      if (!done.has(portion.traceId)) await this.recordPortion(ctx, portion);
    }
  }

  /** A service may trace each of its HTTP requests, which is too many for a transaction each. */
  private async savePlainTraces(ctx: Ctx, traces: Portion[][]): Promise<Set<string>> {
    const plain = traces
      .filter((portions) => portions.length === 1)
      .flat()
      .filter(({ spans }) => !spans.some(({ isRecorded }) => isRecorded));

    const saved = new Set<string>();
    for (const group of inGroups(plain, ({ spans }) => spans)) {
      const rows = group.map(({ traceId, conversationId = null, spans }) => ({
        traceId,
        conversationId,
        ending: this.endingOf(spans),
        spans: spans.map(({ spanId, parentId }) => ({ spanId, parentId })),
      }));
      for (const traceId of await this.store.saveIfSessionless(ctx, rows)) saved.add(traceId);
    }
    return saved;
  }

  /** Locks the trace, then its session, then budgets. So a transaction has room for one trace. */
  private recordPortion(outer: Ctx, portion: Portion): Promise<void> {
    const { traceId, spans, conversationId } = portion;

    return this.db.transact(outer, async (ctx) => {
      const trace = await this.store.lock(ctx, traceId, conversationId);
      const ancestry = new Ancestry(await this.store.ancestryOf(ctx, trace, spans));
      const { fresh, superseded, changed } = ancestry.add(spans);
      if (fresh.length === 0) return;

      const reports = reportsOf(fresh, ancestry);
      const newEnding = this.endingOf(fresh);
      const ending = newEnding ?? trace.ending;
      const isNew = trace.sessionId === null;
      const hasNews = reports.length > 0 || superseded.length > 0 || (newEnding && !isNew);
      const session = hasNews ? await this.holdSession(ctx, trace, traceId) : undefined;

      if (session) {
        if (isNew) await this.sessions.resume(ctx, session);
        // These go first, or a budget would see a moment in which both spans count.
        for (const spanId of superseded) {
          await this.reports.supersede(ctx, session, callReportId(traceId, spanId));
        }
        const all = [...promptReports(portion, session), ...reports];
        await this.reports.record(
          ctx,
          session,
          await this.reports.prepare(ctx, session.state, all),
        );

        // A root may have come before the session existed. Any other session is its owner's to end.
        if (ending && (newEnding || isNew) && session.state.origin === 'TRACE') {
          await this.sessions.finish(ctx, session, ending);
        }
      }
      const sessionId = session?.state.id ?? trace.sessionId;
      await this.store.save(ctx, { ...trace, sessionId, ending }, changed);
    });
  }

  private async holdSession(ctx: TxCtx, trace: Trace, traceId: string): Promise<SessionWriter> {
    let id = trace.sessionId ?? trace.conversationId ?? traceId;
    for (;;) {
      const isUsable = sessionIdSchema.safeParse(id).success;
      const session = isUsable && (await this.sessions.hold(ctx, id, 'TRACE'));
      if (session) return session;
      // The same for each of this agent's traces, so that a conversation still stays together.
      id = `trace-${hashJson([ctx.principal.actor.id, id]).slice(0, 32)}`;
    }
  }

  private endingOf(spans: Digest[]): Trace['ending'] {
    const roots = spans.filter(({ isRoot }) => isRoot);
    if (roots.length === 0) return null;
    const error = roots.find((root) => root.error)?.error;
    return error
      ? { status: 'FAILED', error: this.masker.maskText(error) }
      : { status: 'COMPLETED', error: null };
  }
}

/** The id makes it one for each trace. A trace that only carries an exchange on adds none. */
function promptReports({ traceId, prompt }: Portion, session: SessionWriter): Report[] {
  if (!prompt || (prompt.isAnswered && session.state.title !== '')) return [];
  return [{ id: `${traceId}:prompt`, type: 'message', role: 'user', text: prompt.text }];
}
