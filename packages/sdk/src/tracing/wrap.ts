import { types } from 'node:util';
import { shorten } from '../delivery/encode.ts';
import { type Context, NAME_CHARACTERS } from './context.ts';
import { type Outcome, Span, SPAN_KINDS, type SpanKind, type SpanOptions } from './span.ts';

export type AnyFunction = (...args: never[]) => unknown;

export interface AgentOptions<Args extends unknown[] = never[]> extends SpanOptions {
  /** Default: the enclosing agent's session, or else a new one for each call. */
  sessionId?: string | ((...args: Args) => string | undefined);
}

export interface TraceOptions extends SpanOptions {
  /** Default: `chain`. */
  kind?: SpanKind;
}

/** An agent waits this long for its session's end to be sent, as its host may freeze right after. */
const END_DELAY_MS = 2000;

/** A function that does the same as `fn`, as synchronously as `fn`, and records each call. */
export function wrap<Fn extends AnyFunction>(
  context: Context,
  fn: Fn,
  options: TraceOptions & AgentOptions<Parameters<Fn>>,
): Fn {
  const { kind = 'chain', sessionId } = options;
  if (!SPAN_KINDS.includes(kind))
    throw new TypeError(`kind must be one of ${SPAN_KINDS.join(', ')}.`);
  const name = shorten(nameOf(fn, options) || kind, NAME_CHARACTERS);

  function start(args: Parameters<Fn>): Span {
    const id = typeof sessionId === 'function' ? sessionId(...args) : sessionId;
    const input = args.length > 1 ? args : args[0];
    return new Span(context, { ...options, name, kind, sessionId: id }, input);
  }

  async function finish(span: Span, outcome: Outcome): Promise<void> {
    span.finish(outcome);
    if (span.ownsSession) await context.outbox.catchUp(span.scope.session.id, END_DELAY_MS);
  }

  async function follow(span: Span, work: Promise<unknown>): Promise<unknown> {
    const outcome: Outcome = await work.then(
      (output) => ({ output }),
      (error: unknown) => ({ error }),
    );
    await finish(span, outcome);
    return work;
  }

  function call(this: unknown, ...args: Parameters<Fn>): unknown {
    const span = start(args);
    let output: unknown;
    try {
      output = span.run(() => fn.apply(this, args));
    } catch (error) {
      span.finish({ error });
      throw error;
    }
    // Not any thenable: calling `then` on a query builder would run its query.
    if (types.isPromise(output)) return follow(span, output);
    span.finish({ output });
    return output;
  }

  /** A generator's body runs in the context of whoever asks for the next value. */
  async function* stream(this: unknown, ...args: Parameters<Fn>): AsyncGenerator {
    const span = start(args);
    const inner = fn.apply(this, args) as AsyncGenerator;
    const inSpan: AsyncIterableIterator<unknown> = {
      next: (value: unknown) => span.run(() => inner.next(value)),
      return: (value: unknown) => span.run(() => inner.return(value)),
      throw: (error: unknown) => span.run(() => inner.throw(error)),
      [Symbol.asyncIterator]: () => inSpan,
    };
    let outcome: Outcome = { output: undefined };
    try {
      outcome = { output: yield* inSpan };
      return outcome.output;
    } catch (error) {
      outcome = { error };
      throw error;
    } finally {
      await finish(span, outcome);
    }
  }

  const isStream = types.isAsyncFunction(fn) && types.isGeneratorFunction(fn);
  // Frameworks tell handlers apart by the number of their parameters.
  return Object.defineProperties(isStream ? stream : call, {
    name: { value: fn.name },
    length: { value: fn.length },
  }) as unknown as Fn;
}

export function nameOf(fn: AnyFunction, options: SpanOptions): string {
  if (typeof fn !== 'function')
    throw new TypeError('The first argument must be the function to wrap.');
  return (options.name ?? fn.name.replace(/^bound /, '')).trim();
}
