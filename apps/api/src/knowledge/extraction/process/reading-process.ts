import { AnsweringChild, forkChild, type Loss } from '../../../platform/children/index.ts';
import { type Extraction, type SourceFile, UnreadableFileError } from '../extraction.ts';
import { type ExtractionLimits, formatMegabytes, overLimit } from '../limits.ts';
import type { Operations } from './protocol.ts';

const START = { ms: 60_000, tooLate: () => new Error('The file reader did not start.') };
/** Below the whole limit, so that V8 collects garbage before the watchdog counts it. */
const HEAP_SHARE = 0.75;
/** Past this a process is replaced, so that no file is blamed for an earlier one's memory. */
const REUSE_SHARE = 0.4;

/** The parent's side of one extraction process. */
export class ReadingProcess extends AnsweringChild<Operations> {
  private readonly limits: ExtractionLimits;
  private isReady = false;

  constructor(limits: ExtractionLimits) {
    const { memoryBytes } = limits;
    const heapBytes = memoryBytes * HEAP_SHARE;
    super(forkChild('extraction-process', { heapBytes, memoryBytes, stderr: 'pipe' }), (loss) =>
      explain(loss, limits),
    );
    this.limits = limits;
  }

  async read({ name, bytes, mediaType }: SourceFile): Promise<Extraction> {
    const { limits } = this;
    if (!this.isReady) await this.ask('ready', [], START);
    this.isReady = true;

    const reply = await this.ask('read', [{ name, bytes, mediaType }, limits], {
      ms: limits.seconds * 1000,
      tooLate: () =>
        overLimit(`Reading this file took longer than the limit of ${limits.seconds} seconds`),
    });

    if (reply.memoryBytes > limits.memoryBytes * REUSE_SHARE) await this.stop();
    if (reply.status === 'read') return reply.extraction;
    if (reply.status === 'unreadable') throw new UnreadableFileError(reply.message);
    throw new Error(`The file reader failed: ${reply.message}`);
  }
}

function explain({ how, isOutOfMemory, stderr }: Loss, { memoryBytes }: ExtractionLimits): Error {
  if (!isOutOfMemory) return new Error(`The file reader ${how}.`, { cause: stderr });
  const limit = formatMegabytes(memoryBytes);
  return overLimit(`Reading this file takes more memory than the limit of ${limit}`);
}
