// What a process that `forkChild` started does on its side.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { entryPoint } from '../entry-point.ts';
import { errorMessage } from '../errors.ts';
import type { OperationsOf, Reply, Request, WatchdogSettings } from './protocol.ts';

/** From here on, this process is killed past its `memoryBytes`, or once its parent is gone. */
export async function startWatchdog(): Promise<void> {
  const workerData = JSON.parse(process.argv[2]!) as WatchdogSettings;
  await once(new Worker(entryPoint('memory-watchdog'), { workerData }), 'online');
}

/** Answers the parent's `AnsweringChild`, until that goes away. */
export function answerRequests<Operations extends OperationsOf<Operations>>(
  operations: Operations,
  beforeReply?: () => void,
): void {
  async function answer({ id, name, given }: Request<keyof Operations>): Promise<void> {
    const reply: Reply = await operations[name](...(given as never[])).then(
      (result) => ({ id, result }),
      (error: unknown) => ({ id, error: errorMessage(error) }),
    );
    beforeReply?.();
    if (process.connected) process.send?.(reply);
  }

  process.on('message', (request: Request<keyof Operations>) => void answer(request));
  process.on('disconnect', () => process.exit());
}
