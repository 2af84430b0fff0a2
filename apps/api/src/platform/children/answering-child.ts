import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { OUT_OF_MEMORY, type OperationsOf, type Reply, type Request } from './protocol.ts';

/** How a process ended that nobody stopped. */
export interface Loss {
  /** Follows the process's name in a sentence, such as "exited with code 1". */
  how: string;
  /** These two are known only if its stderr is a pipe. */
  isOutOfMemory: boolean;
  stderr: string;
}

interface Patience {
  ms: number;
  /** Past `ms` the process is killed, and all that it was asked fails with this. */
  tooLate: () => Error;
  /** After it fires, the work goes on but nobody waits for it. */
  signal?: AbortSignal;
}

const KEPT_STDERR_CHARACTERS = 16_000;

/** The parent's side of a process that calls `answerRequests`. An idle one lets the parent exit. */
export class AnsweringChild<Operations extends OperationsOf<Operations>> {
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private readonly waiting = new Map<number, PromiseWithResolvers<unknown>>();
  private ending?: { reason: unknown };
  private lastId = 0;
  private stderr = '';

  constructor(child: ChildProcess, explain: (loss: Loss) => Error) {
    this.child = child;
    child.stderr?.on('data', (chunk: Buffer) => {
      this.stderr = (this.stderr + chunk.toString()).slice(-KEPT_STDERR_CHARACTERS);
    });
    child.on('message', (reply: Reply) => this.receive(reply));
    this.ended = howItEnds(child).then((how) => {
      const { stderr } = this;
      this.ending ??= {
        reason: explain({ how, isOutOfMemory: stderr.includes(OUT_OF_MEMORY), stderr }),
      };
      for (const asked of this.waiting.values()) asked.reject(this.ending.reason);
    });
  }

  get isUsable(): boolean {
    return !this.ending && this.child.connected;
  }

  async ask<Name extends keyof Operations>(
    name: Name,
    given: Parameters<Operations[Name]>,
    { ms, tooLate, signal }: Patience,
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    signal?.throwIfAborted();
    if (this.ending) throw this.ending.reason;

    const request: Request<Name> = { id: ++this.lastId, name, given };
    const reply = Promise.withResolvers<unknown>();
    const leave = (): void => reply.reject(signal?.reason);
    const deadline = setTimeout(() => void this.stop(tooLate()), ms);
    signal?.addEventListener('abort', leave);
    this.waiting.set(request.id, reply);
    this.keepParentAlive(true);
    try {
      // A send fails only if the process is ending, and its end gives the better reason.
      if (this.child.connected) this.child.send(request, () => undefined);
      return (await reply.promise) as Awaited<ReturnType<Operations[Name]>>;
    } finally {
      clearTimeout(deadline);
      signal?.removeEventListener('abort', leave);
      this.waiting.delete(request.id);
      if (this.waiting.size === 0 && !this.ending) this.keepParentAlive(false);
    }
  }

  /** Resolves once the process is gone. What it was asked fails with `reason`. */
  stop(reason?: unknown): Promise<void> {
    this.ending ??= { reason };
    this.keepParentAlive(true);
    this.child.kill('SIGKILL');
    return this.ended;
  }

  private receive(reply: Reply): void {
    if (this.ending) return;
    const asked = this.waiting.get(reply.id);
    if ('error' in reply) asked?.reject(new Error(reply.error));
    else asked?.resolve(reply.result);
  }

  private keepParentAlive(keep: boolean): void {
    for (const handle of [this.child, this.child.channel, this.child.stderr as Socket | null]) {
      if (keep) handle?.ref();
      else handle?.unref();
    }
  }
}

function howItEnds(child: ChildProcess): Promise<string> {
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(`failed: ${error.message}`));
    child.once('close', (code, signal) =>
      resolve(signal ? `was killed by ${signal}` : `exited with code ${code}`),
    );
  });
}
