import { type ChildProcess, fork } from 'node:child_process';
import type { Socket } from 'node:net';
import { entryPoint } from '../../../platform/entry-point.ts';
import { type Extraction, type SourceFile, UnreadableFileError } from '../extraction.ts';
import { type ExtractionLimits, formatMegabytes, MEGABYTE, overLimit } from '../limits.ts';
import {
  OUT_OF_MEMORY,
  type ReadReply,
  type ReadRequest,
  type WatchdogSettings,
} from './protocol.ts';

const START_SECONDS = 60;
const KEPT_STDERR_CHARACTERS = 16_000;
/** Below the whole limit, so that V8 collects garbage before the watchdog counts it. */
const HEAP_SHARE = 0.75;
/** Past this a process is replaced, so that no file is blamed for an earlier one's memory. */
const REUSE_SHARE = 0.4;

/** The parent's side of one extraction process. */
export class ReadingProcess {
  private readonly limits: ExtractionLimits;
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private waiting?: PromiseWithResolvers<unknown>;
  private ending?: { reason: unknown };
  private isReady = false;
  private stderr = '';

  constructor(limits: ExtractionLimits) {
    this.limits = limits;
    const { memoryBytes } = limits;
    const settings: WatchdogSettings = { parentPid: process.pid, memoryBytes };
    this.child = fork(entryPoint('extraction-process'), [JSON.stringify(settings)], {
      execArgv: [`--max-old-space-size=${Math.ceil((memoryBytes * HEAP_SHARE) / MEGABYTE)}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child.stderr?.on('data', (chunk: Buffer) => {
      this.stderr = (this.stderr + chunk.toString()).slice(-KEPT_STDERR_CHARACTERS);
    });
    this.child.on('message', (message) => {
      if (!this.ending) this.waiting?.resolve(message);
    });
    this.ended = this.causeOfEnd().then((reason) => {
      this.ending ??= { reason };
      this.waiting?.reject(this.ending.reason);
    });
  }

  get isUsable(): boolean {
    return !this.ending && this.child.connected;
  }

  async read({ name, bytes, mediaType }: SourceFile): Promise<Extraction> {
    const { limits } = this;
    if (!this.isReady) {
      await this.nextMessage(START_SECONDS, () => new Error('The file reader did not start.'));
      this.isReady = true;
    }

    const request: ReadRequest = { file: { name, bytes, mediaType }, limits };
    // A send fails only if the process is ending, and its end gives the better reason.
    this.child.send(request, () => undefined);
    const reply = (await this.nextMessage(limits.seconds, () =>
      overLimit(`Reading this file took longer than the limit of ${limits.seconds} seconds`),
    )) as ReadReply;

    if (reply.memoryBytes > limits.memoryBytes * REUSE_SHARE) await this.stop();
    if (reply.status === 'read') return reply.extraction;
    if (reply.status === 'unreadable') throw new UnreadableFileError(reply.message);
    throw new Error(`The file reader failed: ${reply.message}`);
  }

  /** A read that is under way fails with `reason`. */
  stop(reason?: unknown): Promise<void> {
    this.ending ??= { reason };
    this.keepParentAlive(true);
    this.child.kill('SIGKILL');
    return this.ended;
  }

  private async nextMessage(seconds: number, tooLate: () => Error): Promise<unknown> {
    if (this.ending) throw this.ending.reason;
    this.waiting = Promise.withResolvers();
    this.keepParentAlive(true);
    const deadline = setTimeout(() => void this.stop(tooLate()), seconds * 1000);
    try {
      return await this.waiting.promise;
    } finally {
      clearTimeout(deadline);
      this.waiting = undefined;
      this.keepParentAlive(false);
    }
  }

  private keepParentAlive(keep: boolean): void {
    for (const handle of [this.child, this.child.channel, this.child.stderr as Socket | null]) {
      if (keep) handle?.ref();
      else handle?.unref();
    }
  }

  private causeOfEnd(): Promise<Error> {
    return new Promise((resolve) => {
      this.child.on('error', resolve);
      this.child.once('close', (code, signal) => {
        if (this.stderr.includes(OUT_OF_MEMORY)) {
          const limit = formatMegabytes(this.limits.memoryBytes);
          resolve(overLimit(`Reading this file takes more memory than the limit of ${limit}`));
        } else {
          const how = signal ? `was killed by ${signal}` : `exited with code ${code}`;
          resolve(new Error(`The file reader ${how}.`, { cause: this.stderr }));
        }
      });
    });
  }
}
