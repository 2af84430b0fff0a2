import { fork, type ChildProcess } from 'node:child_process';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { entryPoint, MINUTE } from '../../platform/index.ts';
import type { Operations, Reply } from './process/protocol.ts';

const TIME_LIMIT_MS = 10 * MINUTE;
const HEAP_MEGABYTES = 2048;

/** The process ended under the request. Another one may do better. */
export class ModelProcessLostError extends Error {}

/** The server's side of the model process, which it starts on first use and after a crash. */
@Injectable()
export class ModelHost implements OnApplicationShutdown {
  private readonly waiting = new Map<number, PromiseWithResolvers<unknown>>();
  private child: ChildProcess | undefined;
  private lastId = 0;

  /** After `signal` fires, the work goes on but nobody waits for it. */
  async ask<Name extends keyof Operations>(
    signal: AbortSignal,
    name: Name,
    ...given: Parameters<Operations[Name]>
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    signal.throwIfAborted();
    const child = (this.child ??= this.start());
    const id = ++this.lastId;
    const reply = Promise.withResolvers<unknown>();
    const leave = (): void => reply.reject(signal.reason);
    const impatience = setTimeout(() => child.kill('SIGKILL'), TIME_LIMIT_MS);
    signal.addEventListener('abort', leave);
    this.waiting.set(id, reply);
    try {
      child.send({ id, name, given });
      return (await reply.promise) as Awaited<ReturnType<Operations[Name]>>;
    } finally {
      this.waiting.delete(id);
      signal.removeEventListener('abort', leave);
      clearTimeout(impatience);
    }
  }

  onApplicationShutdown(): void {
    this.child?.kill('SIGKILL');
  }

  private start(): ChildProcess {
    const child = fork(entryPoint('model-process'), {
      execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (reply: Reply) => {
      const asked = this.waiting.get(reply.id);
      if ('error' in reply) asked?.reject(new Error(reply.error));
      else asked?.resolve(reply.result);
    });

    const lose = (): void => {
      if (this.child !== child) return;
      this.child = undefined;
      child.kill('SIGKILL');
      const error = new ModelProcessLostError('its process ran out of time or memory, or crashed');
      for (const asked of this.waiting.values()) asked.reject(error);
    };
    return child.on('error', lose).on('exit', lose);
  }
}
