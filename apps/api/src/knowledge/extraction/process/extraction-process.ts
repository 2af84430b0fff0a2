// The child process that reads files. Its parent sends the next only after the last one's reply.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { entryPoint } from '../../../platform/entry-point.ts';
import { UnreadableFileError } from '../extraction.ts';
import { readFile } from '../read-file.ts';
import type { ReadOutcome, ReadReply, ReadRequest, WatchdogSettings } from './protocol.ts';

async function attempt({ file, limits }: ReadRequest): Promise<ReadOutcome> {
  try {
    return { status: 'read', extraction: await readFile(file, limits) };
  } catch (error) {
    if (error instanceof UnreadableFileError) {
      return { status: 'unreadable', message: error.message };
    }
    return { status: 'failed', message: String(error) };
  }
}

async function answer(request: ReadRequest): Promise<void> {
  const outcome = await attempt(request);
  process.send?.({ ...outcome, memoryBytes: process.memoryUsage.rss() } satisfies ReadReply);
}

const workerData = JSON.parse(process.argv[2]!) as WatchdogSettings;
await once(new Worker(entryPoint('extraction-watchdog'), { workerData }), 'online');

process.on('disconnect', () => process.exit());
process.on('message', (request: ReadRequest) => void answer(request));
process.send?.('ready');
