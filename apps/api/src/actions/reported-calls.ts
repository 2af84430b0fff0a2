import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Report, SessionEvent } from '@signalbox/contracts';
import type { SessionWriter } from '../ledger/index.ts';
import type { TxCtx } from '../platform/index.ts';
import { ToolUses, type ToolResult } from '../tools/index.ts';
import { ActionStore } from './action-store.ts';

export type ToolReport = Extract<Report, { type: 'tool' }>;

type Checked = Awaited<ReturnType<ActionStore['findAmong']>>[number];

/** Records one batch's tool calls. Call `finish` after the last. */
export interface CallRecorder {
  /** Undefined if the ledger already has that call's outcome. */
  record(report: ToolReport): SessionEvent | undefined;
  finish(): Promise<void>;
}

/** Joins what an outside agent says that its tools did to the calls that it had checked. */
@Injectable()
export class ReportedCalls {
  constructor(
    private readonly store: ActionStore,
    private readonly uses: ToolUses,
  ) {}

  async recorderFor(
    ctx: TxCtx,
    session: SessionWriter,
    reports: ToolReport[],
  ): Promise<CallRecorder> {
    const ids = reports.flatMap(({ actionId }) => actionId ?? []);
    const callIds = reports.flatMap(({ actionId, callId }) => (!actionId && callId) || []);
    const checked =
      ids.length + callIds.length > 0
        ? await this.store.findAmong(ctx, session.state.id, { ids, callIds })
        : [];
    const results = new Map<string, ToolResult>();

    return {
      record: (report) => {
        const named = checked.filter((action) => isNamedBy(report, action));
        const action = named.find(({ id, status }) => status === 'GRANTED' && !results.has(id));
        // A trace also has a span for a call that was refused. Naming the action says that it ran anyway.
        const isKnown = named.some(({ runBy }) => runBy !== null || !report.actionId);
        if (!action && isKnown) return undefined;

        const result = resultOf(report);
        if (action) results.set(action.id, result);
        this.uses.reported(ctx, action?.toolId ?? null, result);
        return session.appendReported(report.id, 'tool.finished', {
          runId: null,
          actionId: action?.id ?? appendUnchecked(session, report),
          tool: report.tool,
          ...result,
          ...(report.span && { span: report.span }),
        });
      },
      finish: () => this.store.keepReported(ctx, results),
    };
  }
}

function isNamedBy({ actionId, callId, tool }: ToolReport, action: Checked): boolean {
  return (
    action.tool === tool &&
    (actionId ? action.id === actionId : action.callId === callId && Boolean(callId))
  );
}

function appendUnchecked(
  session: SessionWriter,
  { tool, callId, input = {}, span }: ToolReport,
): string {
  const actionId = randomUUID();
  session.append(session.agent, 'tool.requested', {
    runId: null,
    actionId,
    callId: callId ?? '',
    tool,
    toolId: null,
    source: null,
    arguments: input,
    turn: session.state.turns,
    ...(span && { span }),
  });
  return actionId;
}

export function latencyOf({ durationMs }: Pick<ToolReport, 'durationMs'>): number | null {
  return typeof durationMs === 'number' ? Math.round(durationMs) : null;
}

function resultOf(report: ToolReport): ToolResult {
  const { output = null, error = null } = report;
  const latencyMs = latencyOf(report);
  return { status: error === null ? 'SUCCESS' : 'ERROR', output, error, latencyMs };
}
