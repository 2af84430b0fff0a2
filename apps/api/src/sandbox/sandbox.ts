import { Worker } from 'node:worker_threads';
import {
  describeBytes,
  entryPoint,
  errorMessage,
  readJson,
  SECOND,
  truncate,
} from '../platform/index.ts';
import type { ToolResult } from '../tools/index.ts';
import { CODE_LIMITS, type CodeLimits } from './limits.ts';
import type { CodeRequest, Ending, Report } from './thread/protocol.ts';
import { Turns } from './turns.ts';

export type CodeResult = Omit<ToolResult, 'latencyMs'>;

/** WebAssembly calls use the thread's stack too. With this much, QuickJS's limit comes first. */
const THREAD_STACK_MEGABYTES = 64;

/** Runs JavaScript in QuickJS, in a new thread each time. */
export class Sandbox {
  private readonly limits: CodeLimits;
  private readonly turns: Turns;

  constructor(limits: Partial<CodeLimits> = {}) {
    this.limits = { ...CODE_LIMITS, ...limits };
    this.turns = new Turns(this.limits.atOnce);
  }

  /** Whatever the code does is a result. It rejects only with the signal's reason. */
  async run(code: string, signal: AbortSignal): Promise<CodeResult> {
    using _turn = await this.turns.take(signal);
    const { ending, printed } = await this.inThread({ code, limits: this.limits }, signal);
    return this.resultOf(ending, truncate(printed, this.limits.consoleCharacters));
  }

  private async inThread(
    workerData: CodeRequest,
    signal: AbortSignal,
  ): Promise<{ ending: Ending; printed: string }> {
    signal.throwIfAborted();
    const thread = new Worker(entryPoint('code-thread'), {
      workerData,
      env: {},
      execArgv: [],
      resourceLimits: { stackSizeMb: THREAD_STACK_MEGABYTES },
    });
    const { promise: ended, resolve: end, reject } = Promise.withResolvers<Ending>();
    const abort = (): void => reject(signal.reason);
    let deadline: NodeJS.Timeout | undefined;
    let printed = '';

    signal.addEventListener('abort', abort);
    thread.on('error', (error) => {
      end({ type: 'threw', message: `The sandbox broke down: ${errorMessage(error)}` });
    });
    thread.on('message', (report: Report) => {
      if (report.type === 'printed') printed += report.text;
      else if (report.type !== 'started') end(report);
      else
        deadline = setTimeout(end, this.limits.timeMs, { type: 'exceeded', limit: 'time' }).unref();
    });

    try {
      const ending = await ended;
      return { ending, printed };
    } finally {
      signal.removeEventListener('abort', abort);
      await thread.terminate();
      clearTimeout(deadline);
    }
  }

  private resultOf(ending: Ending, printed: string): CodeResult {
    // A model is told a failed call's error alone, so that holds the output too.
    const failed = (why: string, status: CodeResult['status'] = 'ERROR'): CodeResult => ({
      status,
      output: null,
      error: printed === '' ? why : `${why}\n\nConsole:\n${printed}`,
    });

    if (ending.type === 'threw') return failed(`The code failed. ${ending.message}`);
    if (ending.type === 'exceeded')
      return failed(this.excess(ending.limit), ending.limit === 'time' ? 'TIMEOUT' : 'ERROR');

    const result = readJson(ending.json);
    if (!result.ok) return failed(`The result ${result.fault}.`);
    return { status: 'SUCCESS', output: { result: result.value, console: printed }, error: null };
  }

  private excess(limit: 'time' | 'memory' | 'result'): string {
    const { timeMs, memoryBytes, resultCharacters } = this.limits;
    return {
      time: `The code was stopped at the time limit of ${timeMs / SECOND} seconds.`,
      memory: `The code was stopped at the memory limit of ${describeBytes(memoryBytes)}.`,
      result: `The result is longer than the limit of ${resultCharacters} characters.`,
    }[limit];
  }
}
