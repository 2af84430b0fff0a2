import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Jobs, Logger, SECOND, type JobHandler } from '../../platform/index.ts';
import type { TextChunk } from '../chunking/chunker.ts';
import { Clearance } from '../clearance.ts';
import { FileStore } from '../documents/file-store.ts';
import { Embedders, EmbeddingError, isPassing, type Embedder } from '../embedding/embedders.ts';
import { assertUsable, profileOf } from '../embedding/profile.ts';
import { Extractor, UnreadableFileError, type Block } from '../extraction/index.ts';
import { BUILD, BuildQueue, REBUILD, type BuildJob } from './build-queue.ts';
import { BuildStore, type Batch, type Task } from './build-store.ts';

const CHUNKS_PER_BATCH = 16;
/** After this long, a document lets those that wait behind it have a turn. */
const TURN_MS = 60 * SECOND;

/** Reads a file, chunks and embeds it. After a crash it goes on from the last stored batch. */
@Injectable()
export class Builder implements JobHandler<BuildJob>, OnApplicationShutdown {
  private readonly extractor = new Extractor();

  constructor(
    private readonly builds: BuildStore,
    private readonly clearance: Clearance,
    private readonly embedders: Embedders,
    private readonly files: FileStore,
    private readonly logger: Logger,
    private readonly queue: BuildQueue,
    jobs: Jobs,
  ) {
    jobs.handle(BUILD, this);
    jobs.handle(REBUILD, this);
  }

  async run({ buildId }: BuildJob, stopping: AbortSignal): Promise<void> {
    const task = await this.builds.begin(buildId);
    if (!task) return;

    try {
      const blocks = await this.blocksOf(task, stopping);
      if (blocks) await this.index(task, blocks);
    } catch (error) {
      const isFinal =
        error instanceof UnreadableFileError ||
        (error instanceof EmbeddingError && !isPassing(error));
      if (!isFinal) throw error;
      await this.builds.fail(buildId, error.message);
    }
  }

  giveUp({ buildId }: BuildJob): Promise<void> {
    return this.builds.fail(
      buildId,
      "Indexing was interrupted again and again. The server's log has the cause.",
    );
  }

  onApplicationShutdown(): Promise<void> {
    return this.extractor.close();
  }

  /** Undefined if the file has been deleted. */
  private async blocksOf({ build }: Task, stopping: AbortSignal): Promise<Block[] | undefined> {
    const file = await this.files.load(build.fileId);
    if (!file || 'blocks' in file) return file?.blocks;

    const extraction = await this.extractor.extract(file, stopping);
    await this.builds.saveExtraction(build, extraction);
    return extraction.blocks;
  }

  private async index(task: Task, blocks: Block[]): Promise<void> {
    const { build, index } = task;
    const embedder = await this.embedders.open(index, (bytes, total) => {
      this.builds
        .reportDownload(build.id, bytes, total)
        .catch((error: unknown) => this.logger.error('Progress could not be stored', error));
    });
    const { dimensions } =
      index.profile ?? (await this.builds.pinProfile(index.id, await profileOf(embedder)));
    const { chunks } = await embedder.chunk(blocks);
    if (chunks.length <= build.chunks) throw new UnreadableFileError('The file holds no text.');

    const turnEndsAt = performance.now() + TURN_MS;
    for await (const batch of embeddedBatches(embedder, chunks, build.chunks)) {
      assertUsable(batch.vectors, dimensions);
      if (!(await this.builds.store(task, batch))) return;
      if (performance.now() > turnEndsAt) {
        return this.clearance.keepAsSystem((ctx) => this.queue.resumeLater(ctx, build.id, index));
      }
    }
  }
}

/** The model works on the next batch while the caller stores this one. */
async function* embeddedBatches(
  embedder: Embedder,
  all: TextChunk[],
  first: number,
): AsyncGenerator<Batch> {
  const embedFrom = async (from: number): Promise<Batch | undefined> => {
    const chunks = all.slice(from, from + CHUNKS_PER_BATCH);
    if (chunks.length === 0) return undefined;
    const inputs = chunks.map((chunk) => chunk.input);
    return { from, total: all.length, chunks, vectors: await embedder.embed(inputs, 'passage') };
  };

  let batch = await embedFrom(first);
  while (batch) {
    const next = embedFrom(batch.from + CHUNKS_PER_BATCH);
    // The caller may leave before it asks for that one.
    next.catch(() => undefined);
    yield batch;
    batch = await next;
  }
}
