import { shorten, snapshot } from '../delivery/encode.ts';
import type { ModelCall, Report, ReportedSpan } from '../wire.ts';
import { type Context, type Labels, type Scope, spanIn } from './context.ts';

export function recordMessage(context: Context, text: string, role: 'user' | 'system'): void {
  if (!context.settings.captureMessages) return;
  const report = { type: 'message', role, text: textOf(text) ?? '' } as const;
  context.outbox.report(context.scope().session.id, report);
}

export function recordModelCall(
  context: Context,
  { tags, metadata, ...call }: ModelCall & Labels,
  scope: Scope = context.scope(),
): void {
  // The enclosing span is this very call, which must count once.
  if (scope.modelCall && !scope.modelCall.usage) {
    Object.assign(scope.modelCall, call);
    return;
  }
  const span = spanIn(scope, { tags, metadata });
  const startedAt = new Date(Date.now() - (call.durationMs ?? 0));
  span.startedAt = startedAt.toJSON();
  context.outbox.report(
    scope.session.id,
    modelReport(call, span, context.settings.captureMessages),
  );
}

export function modelReport(call: ModelCall, span: ReportedSpan, withText: boolean): Report {
  const { model, provider, finishReason, usage, durationMs } = call;
  return {
    type: 'model',
    model,
    provider,
    finishReason,
    text: withText ? textOf(call.text) : undefined,
    thinking: withText ? textOf(call.thinking) : undefined,
    usage: usage && { ...usage, raw: snapshot(usage.raw) },
    error: textOf(call.error),
    durationMs,
    span,
  };
}

/** Anything but a string goes through as it is, and the server says what is wrong with it. */
function textOf(text: string | undefined): string | undefined {
  return typeof text === 'string' ? shorten(text) : text;
}
