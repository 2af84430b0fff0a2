import { posix } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { LIMITS } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { describe, expect, it } from 'vitest';
import { damaged } from '../../../../test/support/damage.ts';
import { PathGlobs } from '../../path-globs.ts';
import { SnapshotBuilder, type SnapshotLimits } from '../snapshot.ts';
import { readArchive, safePathOf } from './archive.ts';

type Files = Record<string, string>;

async function tarOf(files: Files): Promise<Buffer> {
  const entries = Object.entries(files).map(([name, body]) => ({
    header: { name, size: body.length },
    body,
  }));
  return gzipSync(await packTar(entries));
}

function zipOf(files: Files): Promise<Buffer> {
  const entries = Object.entries(files).map(([name, body]) => [name, Buffer.from(body)] as const);
  return Promise.resolve(Buffer.from(zipSync(Object.fromEntries(entries))));
}

async function read(content: Buffer, paths = ['**'], limits: Partial<SnapshotLimits> = {}) {
  const builder = new SnapshotBuilder({ ...LIMITS, ...limits });
  const { files, skipped } = await readArchive(content, new PathGlobs(paths), builder);
  return {
    files: Object.fromEntries(files.map((file) => [file.path, file.content.toString()])),
    skipped: skipped.map(({ path }) => path),
  };
}

describe.each([
  ['tar.gz', tarOf],
  ['zip', zipOf],
])('a %s archive', (_format, pack) => {
  it('gives the matching files, and none that leads out', async () => {
    const archive = await pack({ 'a.md': 'A', 'b.go': 'B', '../c.md': 'C', '/d.md': 'D' });
    expect(await read(archive, ['**/*.md'])).toEqual({
      files: { 'a.md': 'A' },
      skipped: ['../c.md', '/d.md'],
    });
  });

  it('loses the folder around all its files, unless a glob counts on it', async () => {
    const archive = await pack({ 'repo-1/docs/a.md': 'A' });
    expect((await read(archive, ['docs/*'])).files).toEqual({ 'docs/a.md': 'A' });
    expect((await read(archive, ['*/docs/*'])).files).toEqual({ 'repo-1/docs/a.md': 'A' });
  });

  it('stays within the limits, and fails if it is cut short', async () => {
    const archive = await pack({ small: 'a', large: 'a'.repeat(5000) });
    expect(await read(archive, ['*'], { documentBytes: 1024 })).toEqual({
      files: { small: 'a' },
      skipped: ['large'],
    });
    await expect(read(archive, ['*'], { sourceBytes: 1024 })).rejects.toThrow('1 KiB');
    await expect(read(archive, ['*'], { sourceFiles: 1 })).rejects.toThrow('More than 1 files');
    await expect(read(archive, ['*'], { sourceEntries: 1 })).rejects.toThrow('more than 1 files');
    await expect(read(archive.subarray(0, -40))).rejects.toThrow(/unexpected end|invalid zip/);
  });
});

it('skips links, and stops unpacking even what is not wanted', async () => {
  const link = { name: 'link', size: 0, type: 'symlink', linkname: '../outside' } as const;
  expect(await read(Buffer.from(await packTar([{ header: link }])))).toEqual({
    files: {},
    skipped: ['link'],
  });
  const padded = await tarOf({ padding: 'a'.repeat(100_000) });
  await expect(read(padded, ['*.md'], { unpackedBytes: 2048 })).rejects.toThrow('2 KiB');
});

it('makes no name into a path outside', async () => {
  const names = fc.string({ unit: fc.constantFrom('a', '.', '..', '/', '\\', 'C:') });
  await fc.assert(
    fc.property(names, (name) =>
      `${posix.resolve('/root', safePathOf(name) ?? '')}/`.startsWith('/root/'),
    ),
  );
});

it('reads a damaged archive into paths that are safe to store, or not at all', async () => {
  const files = { 'docs/a.md': 'Apples '.repeat(20), 'docs/b/c.md': 'Cherries', 'd.md': '' };
  const tarball = await tarOf(files);
  const archives = [await zipOf(files), tarball, gunzipSync(tarball)].map((each) => damaged(each));

  await fc.assert(
    fc.property(fc.oneof(...archives), async (content) => {
      const builder = new SnapshotBuilder(LIMITS);
      const snapshot = await readArchive(content, new PathGlobs(['**']), builder).catch(() => {});

      for (const { path, content: unpacked } of snapshot?.files ?? []) {
        expect(safePathOf(path)).toBe(path);
        expect(path.isWellFormed() && !path.includes('\0')).toBe(true);
        expect(unpacked.length).toBeLessThanOrEqual(gunzipSync(tarball).length);
      }
    }),
  );
});
