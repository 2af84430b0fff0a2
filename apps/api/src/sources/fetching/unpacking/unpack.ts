import { on } from 'node:events';
import { LIMITS } from '@signalbox/contracts';
import { forkChild } from '../../../platform/children/index.ts';
import { describeBytes } from '../../../platform/index.ts';
import { SourceError, type Snapshot } from '../snapshot.ts';
import type { GitAnswer, GitRequest, Order, Report, Task } from './protocol.ts';

export type SendForGit = (request: GitRequest) => Promise<GitAnswer>;

const MEMORY_BYTES = 1024 * 1024 * 1024;

/**
 * Reads an archive or a repository in a process of its own. A few bytes of either can stand for
 * gigabytes, and only a process can be stopped at a limit of memory or time.
 */
export async function unpack(
  task: Task,
  signal: AbortSignal,
  sendForGit?: SendForGit,
): Promise<Snapshot> {
  using cleanUp = new DisposableStack();
  const child = cleanUp.adopt(
    forkChild('unpacking-process', { memoryBytes: MEMORY_BYTES, stderr: 'ignore', env: {} }),
    (started) => started.kill('SIGKILL'),
  );
  // A send fails only if the process is ending, and its end gives the better reason.
  const tell = (message: Order | GitAnswer): void => void child.send(message, () => undefined);

  for await (const [message] of on(child, 'message', { signal, close: ['close'] })) {
    const report = message as Report;
    if (report.status === 'read') return report.snapshot;
    if (report.status === 'failed') throw new SourceError(report.message);
    if (report.status === 'ready') tell({ task, limits: LIMITS });
    else if (sendForGit) tell(await sendForGit(report.request));
  }
  if (child.signalCode !== 'SIGKILL' && child.signalCode !== 'SIGABRT')
    throw new Error(`The unpacking process ended with ${child.signalCode ?? child.exitCode}.`);
  throw new SourceError(
    `Unpacking it takes more memory than the limit of ${describeBytes(MEMORY_BYTES)}.`,
  );
}
