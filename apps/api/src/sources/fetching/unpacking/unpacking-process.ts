// The child process that reads one archive or repository. Its parent makes every request for it.
import { once } from 'node:events';
import { startWatchdog } from '../../../platform/children/index.ts';
import { errorMessage } from '../../../platform/errors.ts';
import { truncate } from '../../../platform/text.ts';
import { PathGlobs } from '../../path-globs.ts';
import { SnapshotBuilder, SourceError, type Snapshot } from '../snapshot.ts';
import type { GitAnswer, Order, Report } from './protocol.ts';

async function ask<Answer>(report: Report): Promise<Answer> {
  process.send?.(report);
  const [answer] = (await once(process, 'message')) as [Answer];
  return answer;
}

async function read({ task, limits }: Order): Promise<Snapshot> {
  const builder = new SnapshotBuilder(limits);
  const globs = new PathGlobs(task.paths);
  if (task.kind === 'ARCHIVE') {
    const { readArchive } = await import('./archive.ts');
    return readArchive(task.content, globs, builder);
  }
  const { fetchCommit, findCommit, readCommit } = await import('./git.ts');
  const commit =
    task.kind === 'LOCAL_GIT'
      ? await findCommit(task.confinement, task.ref)
      : await fetchCommit(task.ref, (request) => ask<GitAnswer>({ status: 'asking', request }));
  return readCommit(commit, globs, builder);
}

async function attempt(order: Order): Promise<Report> {
  try {
    return { status: 'read', snapshot: await read(order) };
  } catch (error) {
    if (error instanceof SourceError) return { status: 'failed', message: error.message };
    const what = order.task.kind === 'ARCHIVE' ? 'archive' : 'repository';
    const cause = truncate(errorMessage(error), 300);
    return { status: 'failed', message: `The ${what} could not be read: ${cause}` };
  }
}

await startWatchdog();
process.on('disconnect', () => process.exit());
process.send?.(await attempt(await ask<Order>({ status: 'ready' })));
