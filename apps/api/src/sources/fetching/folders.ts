import { readdir, realpath, stat } from 'node:fs/promises';
import { join, relative, resolve, sep } from 'node:path';
import { Injectable } from '@nestjs/common';
import { LIMITS, type FolderOrigin } from '@signalbox/contracts';
import { Config, errorCode } from '../../platform/index.ts';
import { PathGlobs } from '../path-globs.ts';
import { isWithin, readFileIn, realPathIn, type Confinement } from './confinement.ts';
import { SnapshotBuilder, SourceError, type Snapshot } from './snapshot.ts';

export interface FolderReading {
  signal?: AbortSignal;
  /** A longer file is cut there. */
  maxFileBytes?: number;
}

/** Reads under the roots that the operator allows, and nowhere else. It throws `SourceError`. */
@Injectable()
export class Folders {
  constructor(private readonly config: Config) {}

  /** A relative path is looked for under each root in turn. */
  async confine(folder: string): Promise<Confinement> {
    const { sourceRoots, dataDir } = this.config;
    if (sourceRoots.length === 0)
      throw new SourceError(
        'This server reads no folders. Its operator can allow some with SIGNALBOX_SOURCE_ROOTS.',
      );

    const except = await realpath(dataDir).catch(() => dataDir);
    for (const allowed of sourceRoots) {
      try {
        const root = await realPathIn(
          { root: await realpath(allowed), except },
          resolve(allowed, folder),
        );
        if ((await stat(root)).isDirectory()) return { root, except };
      } catch (error) {
        if (!(error instanceof SourceError) && !errorCode(error)) throw error;
      }
    }
    // The same words for what is missing and what is outside, so that nobody can probe the disk.
    throw new SourceError(`There is no folder "${folder}" under SIGNALBOX_SOURCE_ROOTS.`);
  }

  /** The matching files in the order of their paths. Git's own files are never among them. */
  async read(
    { folder, paths }: Pick<FolderOrigin, 'folder' | 'paths'>,
    { signal, maxFileBytes = Infinity }: FolderReading = {},
  ): Promise<Snapshot> {
    const confinement = await this.confine(folder);
    const builder = new SnapshotBuilder(LIMITS);
    for await (const path of walk(confinement, new PathGlobs(paths), builder, '')) {
      signal?.throwIfAborted();
      const file = await inspect(confinement, path);
      if ('refusal' in file) {
        builder.skip(path, file.refusal);
        continue;
      }
      const bytes = Math.min(file.size, maxFileBytes);
      if (!builder.admits(path, bytes)) continue;
      const content = await readFileIn(confinement, file.real, () => bytes).catch(failFor(path));
      const realPath = relative(confinement.root, file.real).replaceAll(sep, '/');
      builder.add({ path, content, realPath });
    }
    return builder.finish();
  }
}

/** Enters no linked folder, so it cannot go round in circles. */
async function* walk(
  confinement: Confinement,
  globs: PathGlobs,
  builder: SnapshotBuilder,
  folder: string,
): AsyncGenerator<string> {
  const absolute = join(confinement.root, folder);
  if (isWithin(confinement.except, absolute)) return;
  const entries = await readdir(absolute, { withFileTypes: true }).catch(failFor(folder || '.'));
  for (const entry of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    builder.countEntry();
    if (entry.name === '.git') continue;
    const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
    if (!entry.isDirectory()) {
      if (globs.matches(path)) yield path;
    } else if (globs.reachesInto(path)) {
      yield* walk(confinement, globs, builder, path);
    }
  }
}

async function inspect(
  confinement: Confinement,
  path: string,
): Promise<{ real: string; size: number } | { refusal: string }> {
  try {
    const real = await realPathIn(confinement, join(confinement.root, path));
    if (relative(confinement.root, real).split(sep).includes('.git'))
      return { refusal: "It leads into git's own files" };
    const stats = await stat(real);
    return stats.isFile() ? { real, size: stats.size } : { refusal: 'It is not a regular file' };
  } catch (error) {
    if (error instanceof SourceError) return { refusal: error.message };
    if (['ENOENT', 'ELOOP', 'ENOTDIR'].includes(errorCode(error) ?? ''))
      return { refusal: 'It leads nowhere' };
    return failFor(path)(error);
  }
}

/** Node's own message would show the path on the server. */
function failFor(path: string): (error: unknown) => never {
  return (error) => {
    throw new SourceError(
      `"${path}" could not be read (${errorCode(error) ?? 'it changed meanwhile'}).`,
      { cause: error },
    );
  };
}
