import { flushOnExit } from './delivery/exit.ts';
import { guard, type GuardOptions } from './guard/guard.ts';
import { recordOutcome, runGuarded, type RunOptions } from './guard/guarded-call.ts';
import type { GuardResult } from './guard/result.ts';
import { duration, readSettings, type SignalboxOptions } from './settings.ts';
import { Context, type Labels } from './tracing/context.ts';
import { recordMessage, recordModelCall } from './tracing/records.ts';
import type { Outcome, SpanOptions } from './tracing/span.ts';
import {
  type AgentOptions,
  type AnyFunction,
  nameOf,
  type TraceOptions,
  wrap,
} from './tracing/wrap.ts';
import type { ModelCall } from './wire.ts';

export interface ToolOptions
  extends SpanOptions, Pick<GuardOptions, 'waitTimeoutMs' | 'timeoutMs'> {
  /** False throws an ApprovalPendingError instead of waiting for a reviewer. */
  wait?: boolean;
}

export interface GuardedTool<Args extends unknown[], Output> {
  (...args: Args): Promise<Awaited<Output>>;
  /** Runs a call that was held, given the same arguments as then. */
  resume(approvalId: string, ...args: Args): Promise<Awaited<Output>>;
}

/**
 * One agent's connection to Signalbox. Make one and keep it.
 *
 * @example
 * const signalbox = new Signalbox();
 * const refund = signalbox.tool(issueRefund, { name: 'refund' });
 * const support = signalbox.agent(() => refund({ amount: 40 }), { name: 'support' });
 * await support();
 */
export class Signalbox {
  readonly #context: Context;
  readonly #cancelFlushOnExit: () => void;

  constructor(options: SignalboxOptions = {}) {
    const context = new Context(readSettings(options));
    const { settings, outbox } = context;
    this.#context = context;
    this.#cancelFlushOnExit = flushOnExit({
      settings,
      outbox,
      windUp: () => context.endFallback(),
    });
  }

  /** Aborts with a StoppedError when the calling code's session is stopped. Read it in a wrapper. */
  get signal(): AbortSignal {
    return this.#context.scope().session.signal;
  }

  /** Of the session that the calling code runs in. */
  get sessionId(): string {
    return this.#context.scope().session.id;
  }

  /** How many events did not fit into the buffer, were refused, or were given up. */
  get droppedEvents(): number {
    return this.#context.outbox.losses.total;
  }

  /**
   * Asks whether a call may run. The caller runs it, and may then tell `recordOutcome`.
   *
   * @example
   * const result = await signalbox.guard('refund', { amount: 900 }, { wait: true });
   * if (result.allowed) await issueRefund(result.input);
   */
  guard<Input extends object>(
    tool: string,
    input: Input,
    options: GuardOptions = {},
  ): Promise<GuardResult<Input>> {
    return guard(this.#context, tool, input, options);
  }

  /** Guards, runs and records one call, as `tool` does. For a loop that dispatches calls by name. */
  run<Input extends object, Output>(
    tool: string,
    input: Input,
    execute: (input: Input, result: GuardResult<Input>) => Output,
    options: RunOptions = {},
  ): Promise<Awaited<Output>> {
    return runGuarded(this.#context, tool, input, execute, options);
  }

  /**
   * Guards a function whose first parameter is an object of named arguments. Each call runs with the
   * input that was allowed, or throws a BlockedError or a StoppedError without running.
   */
  tool<Args extends [input?: object, ...rest: unknown[]], Output>(
    fn: (...args: Args) => Output,
    options: ToolOptions = {},
  ): GuardedTool<Args, Output> {
    const context = this.#context;
    const name = nameOf(fn, options);
    if (!name)
      throw new TypeError('Rules find a tool by its name. Name the function, or set name.');

    function call(self: unknown, [input = {}, ...rest]: Args, approvalId?: string) {
      const execute = (allowed: object) => fn.apply(self, [allowed, ...rest] as unknown as Args);
      return runGuarded(context, name, input, execute, { ...options, approvalId });
    }
    function guarded(this: unknown, ...args: Args) {
      return call(this, args);
    }
    guarded.resume = (approvalId: string, ...args: Args) => call(undefined, args, approvalId);
    return Object.defineProperty(guarded, 'name', { value: name });
  }

  /** Marks an agent's entry point. The outermost one opens a session for each call, and ends it. */
  agent<Fn extends AnyFunction>(fn: Fn, options: AgentOptions<Parameters<Fn>> = {}): Fn {
    return wrap(this.#context, fn, { ...options, kind: 'agent' });
  }

  /** Records each call of a function, without asking whether it may run. */
  trace<Fn extends AnyFunction>(fn: Fn, options: TraceOptions = {}): Fn {
    return wrap(this.#context, fn, options);
  }

  recordMessage(text: string, role: 'user' | 'system' = 'user'): void {
    recordMessage(this.#context, text, role);
  }

  /** Its usage is priced, and counts against budgets. */
  recordModelCall(call: ModelCall & Labels): void {
    recordModelCall(this.#context, call);
  }

  /** Records how a call went that `guard` allowed. */
  recordOutcome(result: GuardResult<unknown>, outcome: Outcome & { durationMs?: number }): void {
    recordOutcome(this.#context, result, outcome, { captureInput: false });
  }

  /** Sends what is buffered. False if some of it still waits when the time is up. */
  flush(timeoutMs: number = this.#context.settings.timeoutMs): Promise<boolean> {
    return this.#context.outbox.flush(duration('timeoutMs', timeoutMs));
  }

  /** Flushes for the last time, and drops what could not be sent. */
  async close(timeoutMs?: number): Promise<void> {
    this.#context.endFallback();
    await this.flush(timeoutMs);
    this.#context.outbox.giveUp();
    this.#cancelFlushOnExit();
  }
}
