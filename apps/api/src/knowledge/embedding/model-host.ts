import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { AnsweringChild, forkChild } from '../../platform/children/index.ts';
import { MINUTE } from '../../platform/index.ts';
import type { Operations } from './process/protocol.ts';

const TIME_LIMIT_MS = 10 * MINUTE;
const HEAP_BYTES = 2 * 1024 ** 3;

/** The process ended under the request. Another one may do better. */
export class ModelProcessLostError extends Error {}

/** The server's side of the model process, which it starts on first use and after a crash. */
@Injectable()
export class ModelHost implements OnApplicationShutdown {
  private child: AnsweringChild<Operations> | undefined;

  /** After `signal` fires, the work goes on but nobody waits for it. */
  async ask<Name extends keyof Operations>(
    signal: AbortSignal,
    name: Name,
    ...given: Parameters<Operations[Name]>
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    signal.throwIfAborted();
    if (!this.child?.isUsable) {
      const started = forkChild('model-process', { heapBytes: HEAP_BYTES, stderr: 'inherit' });
      this.child = new AnsweringChild(started, lost);
    }
    return this.child.ask(name, given, { ms: TIME_LIMIT_MS, tooLate: lost, signal });
  }

  onApplicationShutdown(): void {
    void this.child?.stop(lost());
  }
}

function lost(): Error {
  return new ModelProcessLostError('its process ran out of time or memory, or crashed');
}
