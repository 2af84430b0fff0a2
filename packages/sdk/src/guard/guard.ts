import { randomUUID } from 'node:crypto';
import { messageOf } from '../errors.ts';
import { type Failure, isOutage } from '../http.ts';
import { parseJson } from '../json/parse.ts';
import { isRecord, reconcile } from '../json/reconcile.ts';
import { stringifyJson } from '../json/stringify.ts';
import { duration } from '../settings.ts';
import { type Context, type Labels, type Scope, spanIn } from '../tracing/context.ts';
import { anyOf } from '../waiting.ts';
import { type GatewayCall, type ReportedSpan, SERVER_LIMITS } from '../wire.ts';
import { awaitReviewers, check } from './check.ts';
import { blocked, type Decision, type GuardResult } from './result.ts';

export interface GuardOptions extends Labels {
  /** Whether to wait for a reviewer, instead of giving ESCALATE at once. */
  wait?: boolean;
  /** How long to wait before giving BLOCK. Default: five minutes. */
  waitTimeoutMs?: number;
  /** From an earlier ESCALATE. The tool and the input must be the same as then. */
  approvalId?: string;
  /** Default: the approval's session, or else the current one. */
  sessionId?: string;
  /** The model's id for the call. Asking again with it raises no second approval. */
  callId?: string;
  /** For the check itself. Default: the client's `timeoutMs`. */
  timeoutMs?: number;
  /** Gives up, and makes `guard` reject with the signal's reason. */
  signal?: AbortSignal;
  /** False keeps the input out of the ledger. Rules and reviewers still see it. */
  captureInput?: boolean;
}

const DEFAULT_WAIT_MS = 5 * 60 * 1000;
/** Leaves room for the rest of the request. */
const INPUT_BYTES = SERVER_LIMITS.bodyBytes - 200_000;

export async function guard<Input extends object>(
  context: Context,
  tool: string,
  input: Input,
  options: GuardOptions,
  span?: ReportedSpan,
): Promise<GuardResult<Input>> {
  const started = performance.now();
  const { approvalId, captureInput, callId = randomUUID() } = options;
  options.signal?.throwIfAborted();
  const scope = scopeOf(context, options);

  const copy = copyOf(input);
  const decision =
    typeof copy === 'string'
      ? blocked(`The input cannot be checked: ${copy}.`, { failure: 'INVALID_INPUT' })
      : await decide(context, scope, options, {
          tool,
          input: copy,
          sessionId: approvalId ? options.sessionId : scope?.session.id,
          callId,
          approvalId,
          span: span ?? (scope && spanIn(scope, options)),
          captureInput,
        });

  const allowed = decision.action === 'ALLOW' || decision.action === 'MODIFY';
  const fired = decision.results.filter(({ passed, reason }) => !passed || reason !== undefined);
  return {
    failure: null,
    ...decision,
    allowed,
    // The copy is what was judged, also if the caller has changed its own object since.
    input: allowed ? (reconcile(input, decision.modifiedInput ?? copy) as Input) : input,
    tool,
    callId,
    rulesTriggered: fired.map(({ ruleName }) => ruleName),
    latencyMs: Math.round(performance.now() - started),
  };
}

/** Outside every wrapper, a resumed call has only its approval's session, which the server knows. */
export function scopeOf(context: Context, options: GuardOptions): Scope | undefined {
  const { approvalId, sessionId } = options;
  return approvalId && !sessionId ? context.scopes.getStore() : context.scope(sessionId);
}

async function decide(
  { settings, outbox }: Context,
  scope: Scope | undefined,
  options: GuardOptions,
  call: GatewayCall,
): Promise<Decision> {
  const timeoutMs = duration('timeoutMs', options.timeoutMs ?? settings.timeoutMs);
  const waitMs = duration('waitTimeoutMs', options.waitTimeoutMs ?? DEFAULT_WAIT_MS);
  const session = scope?.session;
  const stop = session?.signal;
  const signal = anyOf(stop, options.signal);
  const known: Partial<Decision> = {
    sessionId: call.sessionId ?? null,
    approvalId: call.approvalId ?? null,
  };

  function failed(failure: Failure): Decision {
    const isDown = isOutage(failure);
    // A call that is known to need a reviewer never runs without one.
    const mayRun = isDown && settings.onUnreachable === 'allow' && !known.approvalId;
    settings.warn(`${call.tool} ${mayRun ? 'runs unchecked' : 'is blocked'}. ${failure.message}`);
    const decision = blocked(failure.message, {
      ...known,
      failure: isDown ? 'UNREACHABLE' : 'REFUSED',
    });
    return mayRun ? { ...decision, action: 'ALLOW' } : decision;
  }

  const release = session?.hold();
  try {
    // Budgets and the loop brake judge the call by what has been reported before it.
    if (session) await outbox.catchUp(session.id, timeoutMs / 2);
    let reply = await check(settings, call, { timeoutMs, signal });
    if (reply.ok && reply.body.action === 'ESCALATE' && options.wait) {
      Object.assign(known, reply.body);
      reply = await awaitReviewers(settings, call, reply.body, { timeoutMs, signal, waitMs });
    }

    if (reply.ok && reply.body.stopped) {
      if (reply.body.sessionId === session?.id) session.stop(reply.body.reason);
      return reply.body;
    }
    if (stop?.aborted) return blocked(messageOf(stop.reason), { ...known, stopped: true });
    options.signal?.throwIfAborted();
    if (!reply.ok) return failed(reply);
    if (reply.body.action !== 'ESCALATE' || !options.wait) return reply.body;
    const reason = `No reviewer decided within ${waitMs / 1000} seconds.`;
    return blocked(reason, { ...reply.body, failure: 'APPROVAL_TIMEOUT' });
  } finally {
    release?.();
  }
}

/** The input as plain data, or why it cannot be sent. */
function copyOf(input: unknown): Record<string, unknown> | string {
  try {
    const json = stringifyJson(input, INPUT_BYTES);
    if (Buffer.byteLength(json) > INPUT_BYTES) return `it is larger than ${INPUT_BYTES} bytes`;
    const copy = parseJson(json);
    return isRecord(copy) ? copy : 'it must be an object of named arguments';
  } catch (error) {
    return messageOf(error);
  }
}
