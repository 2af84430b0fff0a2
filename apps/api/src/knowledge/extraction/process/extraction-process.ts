// The child process that reads files. Its parent sends the next only after the last one's reply.
import { answerRequests, startWatchdog } from '../../../platform/children/index.ts';
import { type SourceFile, UnreadableFileError } from '../extraction.ts';
import type { ExtractionLimits } from '../limits.ts';
import { readFile } from '../read-file.ts';
import type { Operations, ReadOutcome } from './protocol.ts';

async function attempt(file: SourceFile, limits: ExtractionLimits): Promise<ReadOutcome> {
  try {
    return { status: 'read', extraction: await readFile(file, limits) };
  } catch (error) {
    if (error instanceof UnreadableFileError) {
      return { status: 'unreadable', message: error.message };
    }
    return { status: 'failed', message: String(error) };
  }
}

await startWatchdog();
answerRequests<Operations>({
  ready: () => Promise.resolve(),
  async read(file, limits) {
    const outcome = await attempt(file, limits);
    return { ...outcome, memoryBytes: process.memoryUsage.rss() };
  },
});
