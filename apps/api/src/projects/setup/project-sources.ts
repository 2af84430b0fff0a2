import { Injectable } from '@nestjs/common';
import type { SourceOrigin, UpdateSyncedSource } from '@signalbox/contracts';
import { isSameJson, Problem, type TxCtx } from '../../platform/index.ts';
import { Origins, SourceReader, SourcesService } from '../../sources/index.ts';
import { originOf, type PlacedSource, type ProjectSource } from '../project.ts';
import { headersFor, serverOf, type ProjectSecrets } from '../secrets.ts';

export interface Layout<Source extends ProjectSource> {
  root: string | null;
  sources: Source[];
  secrets: ProjectSecrets;
}

type Settings = Omit<UpdateSyncedSource, 'labels'> & { name: string; origin: SourceOrigin };

/** Makes a collection's sources follow those of a project. */
@Injectable()
export class ProjectSources {
  constructor(
    private readonly origins: Origins,
    private readonly reader: SourceReader,
    private readonly sources: SourcesService,
  ) {}

  /** Only what differs from `before` is written, so an administrator's other changes stay. */
  async follow(
    ctx: TxCtx,
    collectionId: string,
    { before, now }: { before: Layout<PlacedSource>; now: Layout<ProjectSource> },
    warnings: string[],
  ): Promise<PlacedSource[]> {
    const left = new Map((await this.existing(ctx, before.sources)).map((was) => [was.name, was]));
    const placed: PlacedSource[] = [];
    for (const source of now.sources) {
      const was = left.get(source.name);
      const earlier = was && settingsOf(was, before);
      const settings = settingsOf(source, now);
      const isUsable =
        settings !== undefined &&
        (isSameJson(settings.origin, earlier?.origin ?? null) ||
          (await this.isAllowed(ctx, settings, warnings)));

      if (!isUsable) {
        placed.push({ ...source, id: null });
      } else if (was && earlier) {
        const changes = changesOf(earlier, settings);
        if (Object.keys(changes).length > 0) await this.sources.update(ctx, was.id, changes);
        left.delete(source.name);
        placed.push({ ...source, id: was.id });
      } else {
        const { id } = await this.sources.create(ctx, { ...settings, collectionId });
        placed.push({ ...source, id });
      }
    }
    await this.remove(ctx, [...left.values()]);
    return placed;
  }

  async remove(ctx: TxCtx, sources: PlacedSource[]): Promise<void> {
    for (const { id } of await this.existing(ctx, sources)) await this.sources.delete(ctx, id);
  }

  /** Why the caller may not have it read on this server, or undefined if they may. */
  async refusalOf(ctx: TxCtx, origin: SourceOrigin): Promise<string | undefined> {
    try {
      await this.origins.assertAllowed(ctx, origin);
      return undefined;
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      return error.extras.errors?.[0]?.message ?? error.message;
    }
  }

  /** No fault of the file, which another server may be able to follow. */
  private async isAllowed(
    ctx: TxCtx,
    { name, origin }: Settings,
    warnings: string[],
  ): Promise<boolean> {
    const refusal = await this.refusalOf(ctx, origin);
    if (refusal !== undefined) warnings.push(`The source ${name} is left out. ${refusal}`);
    return refusal === undefined;
  }

  private async existing(
    ctx: TxCtx,
    sources: PlacedSource[],
  ): Promise<(PlacedSource & { id: string })[]> {
    const made = sources.flatMap(({ id, ...source }) => (id === null ? [] : { ...source, id }));
    const found = await this.reader.withIds(
      ctx,
      made.map(({ id }) => id),
    );
    return made.filter(({ id }) => found.some((source) => source.id === id));
  }
}

function settingsOf(
  source: ProjectSource,
  { root, secrets }: Layout<ProjectSource>,
): Settings | undefined {
  const { name, description, index, pullPolicy, syncIntervalMinutes } = source;
  const origin = originOf(source, root);
  const headers = headersFor(name, origin, secrets);
  return origin && { name, description, origin, index, pullPolicy, syncIntervalMinutes, headers };
}

function changesOf(was: Settings, now: Settings): UpdateSyncedSource {
  const fields = Object.keys(now) as (keyof Settings)[];
  const changed = fields.filter((field) => !isSameJson(was[field], now[field]));
  // Headers that were stored for one server never follow a source to another.
  if (serverOf(was.origin) !== serverOf(now.origin)) changed.push('headers');
  return Object.fromEntries(changed.map((field) => [field, now[field]]));
}
