import type { Extraction, SourceFile } from './extraction.ts';
import { EXTRACTION_LIMITS, type ExtractionLimits } from './limits.ts';
import { ReadingProcess } from './process/reading-process.ts';

const IDLE_MS = 30_000;

/**
 * Reads files one at a time in a child process, which it keeps warm, ends when idle, and kills past
 * the time or memory limit.
 */
export class Extractor {
  private readonly limits: ExtractionLimits;
  private readonly closing = new AbortController();
  private queue: Promise<unknown> = Promise.resolve();
  private child?: ReadingProcess;
  private idleTimer?: NodeJS.Timeout;

  constructor(limits: Partial<ExtractionLimits> = {}) {
    this.limits = { ...EXTRACTION_LIMITS, ...limits };
  }

  /**
   * Rejects with an `UnreadableFileError` if the file is at fault or passes a limit, and with the
   * signal's reason if aborted. After any other error, trying again may help.
   */
  extract(file: SourceFile, signal?: AbortSignal): Promise<Extraction> {
    const turn = this.queue.then(() => this.read(file, signal));
    this.queue = turn.catch(() => undefined);
    return signal ? untilAborted(turn, signal) : turn;
  }

  /** Fails the files that are being read or waiting, and resolves once the process is gone. */
  async close(): Promise<void> {
    this.closing.abort(new Error('The extractor is closed.'));
    await this.child?.stop(this.closing.signal.reason);
    await this.queue;
    clearTimeout(this.idleTimer);
  }

  private async read(file: SourceFile, signal?: AbortSignal): Promise<Extraction> {
    this.closing.signal.throwIfAborted();
    signal?.throwIfAborted();
    clearTimeout(this.idleTimer);
    if (!this.child?.isUsable) this.child = new ReadingProcess(this.limits);

    const child = this.child;
    const abort = () => void child.stop(signal?.reason);
    signal?.addEventListener('abort', abort);
    try {
      return await child.read(file);
    } finally {
      signal?.removeEventListener('abort', abort);
      this.idleTimer = setTimeout(() => void child.stop(), IDLE_MS).unref();
    }
  }
}

/** Lets a caller leave at once, even while its file waits behind a slow one. */
function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
