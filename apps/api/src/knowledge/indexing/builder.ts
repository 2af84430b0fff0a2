import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Jobs, Logger, outlastOutage, SECOND, type JobHandler } from '../../platform/index.ts';
import { Clearance } from '../clearance.ts';
import { FileStore } from '../documents/file-store.ts';
import { Embedders, EmbeddingError, isPassing, type Embedder } from '../embedding/embedders.ts';
import { assertUsable, profileOf } from '../embedding/profile.ts';
import {
  Extractor,
  UnreadableFileError,
  type Block,
  type Extraction,
} from '../extraction/index.ts';
import type { BuildRow, IndexRow } from '../rows.ts';
import { BUILD, BuildQueue, REBUILD, type BuildJob } from './build-queue.ts';
import { BuildStore } from './build-store.ts';
import type { Batch } from './chunk-rows.ts';

const CHUNKS_PER_BATCH = 16;
/** After this long, a document lets those that wait behind it have a turn. */
const TURN_MS = 60 * SECOND;

interface ReadBuild extends BuildRow {
  blocks: Block[];
}

/** Reads files, chunks and embeds them. After a crash it goes on from the last stored batch. */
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

  /** A long build meets many a restart of the database, which must not use up its deliveries. */
  async run({ buildIds }: BuildJob, stopping: AbortSignal): Promise<void> {
    const modelsFailure = await outlastOutage(stopping, () =>
      this.build(buildIds, stopping).catch((error: unknown) => {
        if (error instanceof EmbeddingError) return error;
        throw error;
      }),
    );
    if (modelsFailure) throw modelsFailure;
  }

  giveUp({ buildIds }: BuildJob): Promise<void> {
    return this.builds.fail(
      buildIds,
      "Indexing was interrupted again and again. The server's log has the cause.",
    );
  }

  onApplicationShutdown(): Promise<void> {
    return this.extractor.close();
  }

  private async build(buildIds: number[], stopping: AbortSignal): Promise<undefined> {
    const task = await this.builds.begin(buildIds);
    if (!task) return;
    const read = await this.read(task.builds, stopping);
    if (read.length > 0) await this.failingFor(read, () => this.index(task.index, read));
  }

  /** Leaves out a file that has been deleted or cannot be read. */
  private async read(builds: BuildRow[], stopping: AbortSignal): Promise<ReadBuild[]> {
    const files = await this.files.load(builds.map(({ fileId }) => fileId));
    const extractions = new Map<number, Extraction>();
    const read: ReadBuild[] = [];

    for (const build of builds) {
      const file = files.get(build.fileId);
      if (!file) continue;
      if ('blocks' in file) {
        read.push({ ...build, blocks: file.blocks });
        continue;
      }
      await this.failingFor([build], async () => {
        const extraction = await this.extractor.extract(file, stopping);
        extractions.set(build.fileId, extraction);
        read.push({ ...build, blocks: extraction.blocks });
      });
    }
    await this.builds.endReading(idsOf(read), extractions);
    return read;
  }

  private async index(index: IndexRow, builds: ReadBuild[]): Promise<void> {
    const embedder = await this.embedders.open(index, (bytes, total) => {
      this.builds
        .reportDownload(idsOf(builds), bytes, total)
        .catch((error: unknown) => this.logger.error('Progress could not be stored', error));
    });
    const { dimensions } =
      index.profile ?? (await this.builds.pinProfile(index.id, await profileOf(embedder)));
    const turnEndsAt = performance.now() + TURN_MS;

    let open = builds.map((build) => ({
      id: build.id,
      batches: batchesOf(build, embedder, dimensions),
    }));
    while (open.length > 0) {
      const steps = await Promise.all(
        open.map((build) => this.failingFor([build], () => build.batches.next())),
      );
      const goingOn = await this.builds.store(
        index,
        steps.flatMap((step) => step?.value ?? []),
      );
      open = open.filter(({ id }) => goingOn.includes(id));
      if (open.length > 0 && performance.now() > turnEndsAt)
        return this.clearance.keepAsSystem((ctx) => this.queue.resumeLater(ctx, goingOn, index));
    }
  }

  /** A fault that another try would meet again fails these builds. Any other has the job repeated. */
  private async failingFor<Result>(
    builds: { id: number }[],
    work: () => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      const isFinal =
        error instanceof UnreadableFileError ||
        (error instanceof EmbeddingError && !isPassing(error));
      if (!isFinal) throw error;
      await this.builds.fail(idsOf(builds), error.message);
      return undefined;
    }
  }
}

function idsOf(builds: { id: number }[]): number[] {
  return builds.map(({ id }) => id);
}

/** The model works on the next batch while the caller stores this one. */
async function* batchesOf(
  build: ReadBuild,
  embedder: Embedder,
  dimensions: number,
): AsyncGenerator<Batch, undefined> {
  const { chunks: all } = await embedder.chunk(build.blocks);
  if (all.length <= build.chunks) throw new UnreadableFileError('The file holds no text.');

  const embedFrom = async (from: number): Promise<Batch | undefined> => {
    const chunks = all.slice(from, from + CHUNKS_PER_BATCH);
    if (chunks.length === 0) return undefined;
    const vectors = await embedder.embed(
      chunks.map((chunk) => chunk.input),
      'passage',
    );
    assertUsable(vectors, dimensions);
    return { buildId: build.id, from, total: all.length, chunks, vectors };
  };

  let batch = await embedFrom(build.chunks);
  while (batch) {
    const next = embedFrom(batch.from + CHUNKS_PER_BATCH);
    // The caller may leave before it asks for that one.
    next.catch(() => undefined);
    yield batch;
    batch = await next;
  }
}
