import { randomUUID } from 'node:crypto';
import { shorten, snapshot } from '../delivery/encode.ts';
import { messageOf } from '../errors.ts';
import type { Report, ReportedSpan } from '../wire.ts';
import { type Context, type Labels, type Scope, spanIn } from './context.ts';
import { modelReport } from './records.ts';

export const SPAN_KINDS = ['agent', 'chain', 'retriever', 'custom', 'tool', 'llm'] as const;
export type SpanKind = (typeof SPAN_KINDS)[number];

export interface SpanOptions extends Labels {
  /** Default: the function's own name. */
  name?: string;
  /** False keeps the arguments out of the record. */
  captureInput?: boolean;
  /** False keeps the return value out of the record. */
  captureOutput?: boolean;
}

export interface SpanPlan extends SpanOptions {
  name: string;
  kind: SpanKind;
  sessionId?: string;
}

export type Outcome = { output: unknown } | { error: unknown };

const REPORTED_KINDS = {
  agent: 'AGENT',
  chain: 'CHAIN',
  retriever: 'RETRIEVER',
  custom: 'CUSTOM',
} as const;

/** One call of a wrapped function. */
export class Span {
  /** For the code inside it. */
  readonly scope: Scope;
  /** Whether it opens the session and ends it. */
  readonly ownsSession: boolean;
  private readonly context: Context;
  private readonly plan: SpanPlan;
  private readonly place: ReportedSpan;
  private readonly input: unknown;
  private readonly release: () => void;
  private readonly started = performance.now();

  constructor(context: Context, plan: SpanPlan, input: unknown) {
    this.context = context;
    this.plan = plan;

    const isAgent = plan.kind === 'agent';
    const isOutermost = isAgent && !context.scopes.getStore()?.insideAgent;
    const parent = context.scope(plan.sessionId ?? (isOutermost ? randomUUID() : undefined));
    const agentName = isAgent ? plan.name : parent.agentName;
    this.ownsSession = isAgent && !parent.insideAgent;
    this.place = spanIn({ ...parent, agentName }, plan);
    this.scope = {
      session: parent.session,
      spanId: this.place.id,
      agentName,
      insideAgent: isAgent || parent.insideAgent,
      modelCall: plan.kind === 'llm' ? {} : undefined,
    };
    this.input = this.captures(plan.captureInput) ? snapshot(input) : undefined;

    if (this.ownsSession) context.outbox.open(parent.session.id);
    this.release = parent.session.hold();
  }

  run<Result>(work: () => Result): Result {
    return this.context.scopes.run(this.scope, work);
  }

  finish(outcome: Outcome): void {
    const { session } = this.scope;
    const error = errorOf(outcome);
    const output = 'output' in outcome ? outcome.output : undefined;
    this.context.outbox.report(session.id, this.report(output, error));
    if (this.ownsSession) session.end(error);
    this.release();
  }

  private report(output: unknown, error: string | undefined): Report {
    const { kind, name, captureOutput } = this.plan;
    const withOutput = this.captures(captureOutput);
    const durationMs = Math.round(performance.now() - this.started);
    if (kind === 'llm') {
      const text = typeof output === 'string' ? output : undefined;
      const call = { model: name, text, error, durationMs, ...this.scope.modelCall };
      // A call that is recorded from now on, such as at the end of a stream, stands by itself.
      this.scope.modelCall = undefined;
      return modelReport(call, this.place, withOutput);
    }

    const work = {
      input: this.input,
      output: withOutput ? snapshot(output) : undefined,
      error,
      durationMs,
      span: this.place,
    };
    return kind === 'tool'
      ? { type: 'tool', tool: name, ...work }
      : { type: 'span', kind: REPORTED_KINDS[kind], name, ...work };
  }

  /** What goes into an agent or a model, and comes out, is the conversation. */
  private captures(flag = true): boolean {
    const isConversation = this.plan.kind === 'agent' || this.plan.kind === 'llm';
    return flag && (this.context.settings.captureMessages || !isConversation);
  }
}

export function errorOf(outcome: Outcome): string | undefined {
  return 'error' in outcome ? shorten(messageOf(outcome.error) || 'Failed') : undefined;
}
