import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Bus, LIST_CHANGES, MINUTE, packageRoot, SYSTEM, waitUntil } from '../../platform/index.ts';
import { Clearance, type KeepingCtx } from '../clearance.ts';
import { CollectionStore } from '../collections/collection-store.ts';
import { SettingsChoice } from '../collections/settings-choice.ts';
import { DocumentReader, type DescribedRow } from '../documents/document-reader.ts';
import { DocumentStore, type Version } from '../documents/document-store.ts';
import { fileOf, type IncomingFile } from '../documents/file-store.ts';
import { Generations } from '../indexing/generations.ts';

const DOCS = join(packageRoot, 'docs');
const PATIENCE_MS = MINUTE;

/**
 * Keeps the built-in collection equal to this release's manual. That waits for its first search,
 * so a server that nobody asks downloads and embeds nothing.
 */
@Injectable()
export class Manual {
  private files: Promise<IncomingFile[]> | undefined;

  constructor(
    private readonly bus: Bus,
    private readonly clearance: Clearance,
    private readonly collections: CollectionStore,
    private readonly documents: DocumentStore,
    private readonly generations: Generations,
    private readonly reader: DocumentReader,
    private readonly settings: SettingsChoice,
  ) {}

  /** Waits a while for it to be indexed, and gives a warning if it is not. */
  async prepare(collectionId: string, signal: AbortSignal): Promise<string[]> {
    const files = await (this.files ??= readManual());
    const readStored = (): Promise<DescribedRow[]> =>
      this.clearance.read(SYSTEM, (ctx) => this.reader.named(ctx, collectionId));

    let stored = await readStored();
    const isCurrent = (file: IncomingFile): boolean =>
      stored.some(
        (each) =>
          each.name === file.name && each.sha256 === file.sha256 && each.status === 'INDEXED',
      );
    if (stored.length === files.length && files.every(isCurrent)) return [];

    await this.clearance.keepAsSystem((ctx) => this.update(ctx, collectionId, files));
    await waitUntil(this.bus, {
      on: LIST_CHANGES,
      until: async () => {
        stored = await readStored();
        return stored.every(({ status }) => status !== 'PROCESSING');
      },
      signal,
      timeoutMs: PATIENCE_MS,
    });

    const failed = stored.find(({ status }) => status === 'FAILED');
    if (failed) return [`The manual could not be indexed. ${failed.error}`];
    return files.every(isCurrent)
      ? []
      : ['The manual is still being indexed. Ask again in a minute.'];
  }

  private async update(
    ctx: KeepingCtx,
    collectionId: string,
    files: IncomingFile[],
  ): Promise<void> {
    await this.collections.lockFound(ctx, sql`${collectionId}`);
    const stored = await this.clearance.read(ctx, (reading) =>
      this.reader.named(reading, collectionId),
    );
    const aim = await this.generations.aimOf(ctx, collectionId);
    // Until it has worked once, it follows the server's choice of a local model.
    if (aim.embeddingProviderId === null && stored.every(({ liveId }) => liveId === null)) {
      const { embeddingModel } = this.settings.defaults;
      await this.generations.aimAt(ctx, collectionId, { ...aim, embeddingModel });
    }

    const versions: Version[] = [];
    for (const file of files) {
      const earlier = stored.find(({ name }) => name === file.name);
      const document =
        earlier ?? (await this.documents.add(ctx, { collectionId, name: file.name, url: null }));
      if (earlier?.sha256 === file.sha256) await this.documents.retry(ctx, document);
      else versions.push({ document, file });
    }
    await this.documents.addVersions(ctx, versions);
    for (const document of stored) {
      if (!files.some(({ name }) => name === document.name))
        await this.documents.remove(ctx, collectionId, [document.id]);
    }
  }
}

async function readManual(): Promise<IncomingFile[]> {
  const names = (await readdir(DOCS)).filter((name) => name.endsWith('.md'));
  return Promise.all(names.map(async (name) => fileOf(name, await readFile(join(DOCS, name)))));
}
