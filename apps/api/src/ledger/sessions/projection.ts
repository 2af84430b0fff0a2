import {
  isLive,
  type EventData,
  type ModelTotals,
  type Session,
  type SessionEvent,
  type SessionStatus,
} from '@signalbox/contracts';
import { oneLine, truncate } from '../../platform/offline.ts';

type Totals = Pick<ModelTotals, 'inputTokens' | 'outputTokens' | 'costUsd'>;

const TITLE_LENGTH = 120;
const TOOL_NAME_LENGTH = 200;
const NO_TOTALS: Totals = { inputTokens: null, outputTokens: null, costUsd: null };
const FAILED_OUTCOMES = new Set(['ERROR', 'TIMEOUT', 'UNKNOWN']);

/** A session after its first event. */
export function openedSession(id: string, { at, data }: SessionEvent<'session.opened'>): Session {
  return {
    id,
    ...data,
    scheduleId: data.scheduleId ?? null,
    scheduleRunId: data.scheduleRunId ?? null,
    parentSessionId: data.parentSessionId ?? null,
    title: '',
    status: 'RUNNING',
    startedAt: at,
    endedAt: null,
    turns: 0,
    modelCalls: 0,
    toolCalls: 0,
    toolErrors: 0,
    inputTokens: 0,
    outputTokens: 0,
    costUsd: 0,
    unpricedCalls: 0,
    estimated: false,
    models: [],
    tools: [],
    pendingApprovals: 0,
    eventCount: 1,
    labels: data.labels ?? [],
  };
}

/** The session after one more event. Nothing else ever changes a session's status or totals. */
export function project(session: Session, event: SessionEvent): Session {
  return { ...session, ...changesOf(session, event), eventCount: event.seq };
}

function changesOf(session: Session, event: SessionEvent): Partial<Session> {
  switch (event.type) {
    case 'run.started':
      return { status: 'RUNNING', endedAt: null };
    case 'run.finished':
      return event.data.parentRunId ? {} : ending(session, event.data.status, event.at);
    case 'session.terminated':
      return ending(session, 'TERMINATED', event.at);
    case 'message.system':
      return { turns: session.turns + 1 };
    case 'message.user':
      return { turns: session.turns + 1, title: session.title || titleOf(event.data.text) };
    case 'message.assistant':
      if (event.data.answeredBy) return { turns: session.turns + 1 };
      return { turns: session.turns + 1, ...withModelCall(session, event.data) };
    case 'delegation.spent':
      return withModelCall(session, event.data);
    case 'message.superseded':
      return withoutModelCall(session, event.data);
    case 'tool.requested':
      return {
        toolCalls: session.toolCalls + 1,
        tools: withTool(session.tools, event.data.tool),
      };
    case 'tool.finished':
      return {
        turns: session.turns + 1,
        toolErrors: session.toolErrors + Number(FAILED_OUTCOMES.has(event.data.status)),
      };
    case 'knowledge.retrieved':
    case 'delegation.finished':
    case 'memory.recalled':
      return { labels: [...new Set([...session.labels, ...event.data.labels])].toSorted() };
    case 'approval.requested':
    case 'delegation.held':
      return waitingFor(session, session.pendingApprovals + 1);
    case 'approval.decided':
    case 'delegation.released':
      return waitingFor(session, session.pendingApprovals - 1);
    case 'session.opened':
    case 'approval.edited':
    case 'approval.voted':
    case 'approval.escalated':
    case 'approval.reassigned':
    case 'delegation.started':
    case 'delegation.paused':
    case 'model.retried':
    case 'span.finished':
    case 'step.started':
    case 'step.finished':
    case 'tool.started':
      break;
  }
  return {};
}

/** The first ending stands: a late "completed" never overwrites "terminated". */
function ending(session: Session, status: SessionStatus, at: string): Partial<Session> {
  return isLive(session.status) ? { status, endedAt: at } : {};
}

function waitingFor(session: Session, pendingApprovals: number): Partial<Session> {
  if (!isLive(session.status)) return { pendingApprovals };
  return { pendingApprovals, status: pendingApprovals > 0 ? 'PENDING_APPROVAL' : 'RUNNING' };
}

/** A model can ask for a tool by any name, and an index takes no entry of unbounded size. */
function withTool(tools: string[], requested: string): string[] {
  const name = truncate(requested, TOOL_NAME_LENGTH);
  return tools.includes(name) ? tools : [...tools, name];
}

function titleOf(text: string): string {
  return truncate(oneLine(text), TITLE_LENGTH);
}

function withModelCall(
  session: Session,
  call: EventData<'message.assistant' | 'delegation.spent'>,
): Partial<Session> {
  const added: Totals = {
    inputTokens: call.usage?.inputTokens ?? null,
    outputTokens: call.usage?.outputTokens ?? null,
    costUsd: call.costUsd,
  };
  const model = call.model ?? 'unknown';
  const earlier = session.models.find((totals) => totals.model === model);
  const updated = { model, calls: (earlier?.calls ?? 0) + 1, ...sum(earlier ?? NO_TOTALS, added) };
  const models = earlier
    ? session.models.map((totals) => (totals === earlier ? updated : totals))
    : [...session.models, updated];

  return {
    ...models.reduce<Totals>(sum, NO_TOTALS),
    models,
    modelCalls: session.modelCalls + 1,
    unpricedCalls: session.unpricedCalls + Number(call.costUsd === null),
    estimated: session.estimated || (call.usage?.estimated ?? false),
  };
}

function withoutModelCall(
  session: Session,
  call: EventData<'message.superseded'>,
): Partial<Session> {
  const taken: Totals = {
    inputTokens: call.usage && -call.usage.inputTokens,
    outputTokens: call.usage && -call.usage.outputTokens,
    costUsd: call.costUsd === null ? null : -call.costUsd,
  };
  const models = session.models
    .map((totals) =>
      totals.model === (call.model ?? 'unknown')
        ? { model: totals.model, calls: totals.calls - 1, ...sum(totals, taken) }
        : totals,
    )
    .filter((totals) => totals.calls > 0);

  return {
    ...models.reduce<Totals>(sum, NO_TOTALS),
    models,
    turns: session.turns - 1,
    modelCalls: session.modelCalls - 1,
    unpricedCalls: session.unpricedCalls - Number(call.costUsd === null),
  };
}

function sum(a: Totals, b: Totals): Totals {
  return {
    inputTokens: addKnown(a.inputTokens, b.inputTokens),
    outputTokens: addKnown(a.outputTokens, b.outputTokens),
    costUsd: addKnown(a.costUsd, b.costUsd),
  };
}

/** Unknown is not zero. The rounding keeps binary fractions out of sums of dollars. */
function addKnown(a: number | null, b: number | null): number | null {
  return a === null || b === null ? (a ?? b) : Number((a + b).toFixed(12));
}
