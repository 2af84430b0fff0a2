import { snapshot } from '../delivery/encode.ts';
import { StoppedError } from '../errors.ts';
import { type Context, spanIn } from '../tracing/context.ts';
import { errorOf, type Outcome, type SpanOptions } from '../tracing/span.ts';
import type { ReportedSpan } from '../wire.ts';
import { guard, type GuardOptions, scopeOf } from './guard.ts';
import { ApprovalPendingError, BlockedError, type GuardResult } from './result.ts';

export interface RunOptions extends GuardOptions, Pick<SpanOptions, 'captureOutput'> {}

/** Checks a call, runs it once with the input that was allowed, and records how it went. */
export async function runGuarded<Input extends object, Output>(
  context: Context,
  tool: string,
  input: Input,
  execute: (input: Input, result: GuardResult<Input>) => Output,
  options: RunOptions,
): Promise<Awaited<Output>> {
  const caller = scopeOf(context, options);
  const span = spanIn(caller ?? { agentName: context.settings.agentName }, options);
  const callId = caller?.session.claimCallId(options.callId) ?? options.callId;
  const releases = [caller?.session.hold()];
  let ran = false;
  try {
    const guardOptions = { ...options, wait: options.wait ?? true, callId };
    const result = await guard(context, tool, input, guardOptions, span);
    if (!result.allowed) throw refusal(result, caller?.session.signal);

    // A resumed call runs in its approval's session, which need not be the caller's.
    const scope = context.scope(result.sessionId ?? undefined);
    releases.push(scope.session.hold());
    const inside = { ...scope, spanId: span.id, modelCall: undefined };
    const started = performance.now();
    const record = (outcome: Outcome) => {
      const durationMs = Math.round(performance.now() - started);
      recordOutcome(context, result, { ...outcome, durationMs }, options, span);
    };

    ran = true;
    try {
      const output = await context.scopes.run(inside, () => execute(result.input, result));
      record({ output });
      return output;
    } catch (error) {
      record({ error });
      throw error;
    } finally {
      // The agent that asked has left, so nobody else would end the session that this took up again.
      if (options.approvalId && scope.session !== caller?.session) scope.session.end();
    }
  } finally {
    if (!ran && callId) caller?.session.releaseCallId(callId);
    for (const release of releases) release?.();
  }
}

export function recordOutcome(
  context: Context,
  result: GuardResult<unknown>,
  outcome: Outcome & { durationMs?: number },
  { captureInput = true, captureOutput = true }: SpanOptions,
  span?: ReportedSpan,
): void {
  context.outbox.report(result.sessionId ?? context.scope().session.id, {
    type: 'tool',
    tool: result.tool,
    actionId: result.actionId ?? undefined,
    callId: result.callId,
    // The server has the input already, unless the call ran unchecked.
    input: captureInput && !result.actionId ? snapshot(result.input) : undefined,
    output: captureOutput && 'output' in outcome ? snapshot(outcome.output) : undefined,
    error: errorOf(outcome),
    durationMs: outcome.durationMs,
    span,
  });
}

function refusal(result: GuardResult<unknown>, stop: AbortSignal | undefined): Error {
  if (result.stopped) {
    return stop?.aborted
      ? (stop.reason as StoppedError)
      : new StoppedError(result.sessionId ?? '', result.reason);
  }
  return result.action === 'ESCALATE'
    ? new ApprovalPendingError(result, result.approvalId!)
    : new BlockedError(result);
}
