import type { QuickJSContext, QuickJSHandle } from 'quickjs-emscripten-core';
import type { CodeLimits } from '../limits.ts';
import { PRELUDE } from './prelude.ts';
import type { Ending } from './protocol.ts';

const FILE = 'code.js';
const LINE_IN_STACK = /\bcode\.js:(\d+)/;
/** QuickJS's JS_EVAL_FLAG_ASYNC: a script may await, and gives a promise of `{value}`. */
const ASYNC_SCRIPT = 1 << 7;
const MESSAGE_CHARACTERS = 2000;

/** Ends the run early. */
class Failure extends Error {
  readonly line: string | undefined;

  constructor(message: string, line?: string) {
    super(message);
    this.line = line;
  }
}

/** Runs one piece of code. It frees no handle, because the engine ends with its thread. */
export class Interpreter {
  private readonly vm: QuickJSContext;
  private readonly limits: CodeLimits;
  private readonly helpers: QuickJSHandle;

  constructor(vm: QuickJSContext, limits: CodeLimits, print: (text: string) => void) {
    this.vm = vm;
    this.limits = limits;

    // One character past the limit shows that there was more.
    let room = limits.consoleCharacters + 1;
    const write = vm.newFunction('write', (line) => {
      const text = room > 0 ? vm.getString(line).slice(0, room) : '';
      room -= text.length;
      if (text !== '') print(text);
    });
    const prelude = vm.evalCode(PRELUDE, 'prelude.js', { type: 'global' }).unwrap();
    this.helpers = vm.callFunction(prelude, vm.undefined, write).unwrap();
  }

  run(code: string): Ending {
    try {
      const value = this.awaited(this.lastValueOf(code));
      const json = this.vm.getString(this.orFail(this.call('toJson', value)));
      if (json.length > this.limits.resultCharacters) return { type: 'exceeded', limit: 'result' };
      return { type: 'returned', json };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const { message, line } = error;
      return { type: 'threw', message: line ? `${message} (line ${line})` : message };
    }
  }

  private lastValueOf(code: string): QuickJSHandle {
    const { vm } = this;
    const started = vm.evalCode(code, FILE, ASYNC_SCRIPT);
    // Models often end with `return`. The wrapper starts on the first line, so lines keep their numbers.
    if (started.error && this.failureOf(started.error).message.includes('return not in a function'))
      return this.orFail(vm.evalCode(`(async () => {${code}\n})()`, FILE, { type: 'global' }));
    return vm.getProp(this.awaited(this.orFail(started)), 'value');
  }

  /** Any value but a promise is its own outcome. */
  private awaited(value: QuickJSHandle): QuickJSHandle {
    const jobs = this.vm.runtime.executePendingJobs();
    if (jobs.error) throw this.failureOf(jobs.error);

    const state = this.vm.getPromiseState(value);
    if (state.type === 'pending') throw new Failure('It waits for a promise that never settles');
    if (state.type === 'rejected') throw this.failureOf(state.error);
    return state.value;
  }

  private orFail(result: ReturnType<QuickJSContext['evalCode']>): QuickJSHandle {
    if (result.error) throw this.failureOf(result.error);
    return result.value;
  }

  private failureOf(thrown: QuickJSHandle): Failure {
    const textFrom = (helper: string): string => {
      const result = this.call(helper, thrown);
      return result.error ? '' : this.vm.getString(result.value);
    };
    const message = textFrom('toText').slice(0, MESSAGE_CHARACTERS) || 'It threw an empty value';
    return new Failure(message, LINE_IN_STACK.exec(textFrom('stackOf'))?.[1]?.slice(0, 9));
  }

  private call(helper: string, value: QuickJSHandle): ReturnType<QuickJSContext['evalCode']> {
    return this.vm.callFunction(this.vm.getProp(this.helpers, helper), this.vm.undefined, value);
  }
}
