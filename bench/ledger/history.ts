import { randomUUID } from 'node:crypto';
import { EMPTY_HEAD, link } from '../../apps/api/src/ledger/chain/chain.ts';
import { openedSession, project } from '../../apps/api/src/ledger/sessions/projection.ts';
import type {
  EventData,
  Session,
  SessionEvent,
  SessionEventType,
} from '../../packages/contracts/src/index.ts';
import { answerText, questionText, resultText } from './texts.ts';
import { rankUpTo, pickByShare, random } from './chance.ts';

/** Who the sessions belong to. The earlier in a list, the more sessions. */
export interface Cast {
  agentIds: string[];
  userIds: string[];
}

export interface MadeUpSession {
  session: Session;
  events: SessionEvent[];
}

type Content = { [Type in SessionEventType]: [Type, EventData<Type>] }[SessionEventType];

export const EVENTS_PER_SESSION = 10;
export const DAY_MS = 86_400_000;
/** Within the default retention. */
const HISTORY_MS = 80 * DAY_MS;
const USAGE = {
  inputTokens: 1200,
  outputTokens: 80,
  cacheReadTokens: 0,
  cacheWriteTokens: 0,
  reasoningTokens: 0,
  estimated: false,
  raw: null,
};
const TOOLS = 40;
const MEMBERS_PER_TEAM = 4;
const SESSIONS_PER_TEAM = 100;

/** Finished one-tool runs, oldest first, hashed and summed up by the product's own code. */
export function* makeUpHistory(cast: Cast, count: number): Generator<MadeUpSession> {
  const now = Date.now();
  let teamSessionId = '';
  for (let number = 0; number < count; number++) {
    const id = randomUUID();
    const placeInTeam = number % SESSIONS_PER_TEAM;
    if (placeInTeam === 0) teamSessionId = id;
    const isDelegated = placeInTeam > 0 && placeInTeam <= MEMBERS_PER_TEAM;

    const opening = openingOf(cast, isDelegated ? teamSessionId : undefined);
    const startedAt = now - HISTORY_MS * (1 - number / count);
    yield record(id, startedAt, opening, runOf(number));
  }
}

function record(
  id: string,
  startedAt: number,
  opening: EventData<'session.opened'>,
  run: Content[],
): MadeUpSession {
  const actor = { type: 'AGENT', id: opening.agentId, name: opening.agentName } as const;
  const events: SessionEvent[] = [];
  for (const [type, data] of [['session.opened', opening] as const, ...run]) {
    const at = new Date(startedAt + 100 * events.length).toISOString();
    events.push(link(id, events.at(-1) ?? EMPTY_HEAD, { type, at, actor, data }) as SessionEvent);
  }

  const [opened, ...later] = events as [SessionEvent<'session.opened'>, ...SessionEvent[]];
  return { session: later.reduce(project, openedSession(id, opened)), events };
}

function openingOf(cast: Cast, parentSessionId: string | undefined): EventData<'session.opened'> {
  const agentId = cast.agentIds[rankUpTo(cast.agentIds.length)] ?? '';
  return {
    agentId,
    agentName: agentId,
    userId: cast.userIds[rankUpTo(cast.userIds.length)] ?? null,
    userName: 'A member',
    origin: pickByShare({ IMPORT: 0.01, SCHEDULE: 0.1, WEB: 0.2 }, 'API'),
    ...(parentSessionId && { parentSessionId }),
    ...(random() < 0.02 && { labels: ['finance'] }),
  };
}

function runOf(number: number): Content[] {
  const runId = randomUUID();
  const call = { runId, actionId: randomUUID(), tool: `tool_${rankUpTo(TOOLS)}` };
  const request = { callId: 'call_1', toolId: null, source: null, turn: 3 };
  const result = { output: resultText(), error: null, latencyMs: 80 };
  const status = pickByShare({ TIMEOUT: 0.01, FAILED: 0.05 }, 'COMPLETED');
  return [
    ['run.started', { runId, model: 'stand-in', tools: [call.tool], limits: {} }],
    ['message.system', { runId, text: 'You help customers with their orders. Be brief.' }],
    ['message.user', { runId, text: questionText(number) }],
    ['message.assistant', modelCall(runId, '')],
    ['tool.requested', { ...call, ...request, arguments: { order: `A${number}` } }],
    ['tool.started', { ...call, attempt: 1 }],
    ['tool.finished', { ...call, ...result, status: 'SUCCESS' }],
    ['message.assistant', modelCall(runId, answerText())],
    ['run.finished', { runId, status, error: null }],
  ];
}

function modelCall(runId: string, text: string): EventData<'message.assistant'> {
  return {
    runId,
    text,
    thinking: null,
    model: 'stand-in',
    provider: 'openai-compatible',
    usage: USAGE,
    // One session in a hundred costs over $0.20.
    costUsd: Number((0.001 / (random() + 0.0001)).toFixed(6)),
    priceSource: 'override',
    latencyMs: 900,
    finishReason: text ? 'stop' : 'tool-calls',
    partial: false,
  };
}
