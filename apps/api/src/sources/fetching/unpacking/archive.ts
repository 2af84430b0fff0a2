import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { unzipSync } from 'fflate';
import { createTarDecoder } from 'modern-tar';
import { describeBytes } from '../../../platform/text.ts';
import type { PathGlobs } from '../../path-globs.ts';
import { SourceError, type Snapshot, type SnapshotBuilder } from '../snapshot.ts';
import { archiveFormatOf } from './archive-format.ts';

interface Entry {
  name: string;
  bytes: number;
  isLink: boolean;
}

/** Gives the path to keep an entry under, if it is wanted. */
type Choose = (entry: Entry) => string | undefined;

/** Nothing is written to disk and no link is followed, so an entry has nowhere to escape to. */
export async function readArchive(
  content: Buffer,
  globs: PathGlobs,
  builder: SnapshotBuilder,
): Promise<Snapshot> {
  const format = archiveFormatOf(content);
  if (!format) throw new SourceError('It is not a zip, tar or tar.gz archive.');
  const read = (choose: Choose): Promise<void> | void =>
    format === 'ZIP'
      ? readZip(content, choose, builder)
      : readTar(content, format === 'TAR_GZ', choose, builder);

  const paths: string[] = [];
  await read(({ name }) => {
    builder.countEntry();
    const path = safePathOf(name);
    if (path === undefined) builder.skip(name, 'It leads out of the archive');
    else paths.push(path);
    return undefined;
  });

  const wrapper = wrapperOf(paths, globs);
  await read(({ name, bytes, isLink }) => {
    const path = safePathOf(name)?.slice(wrapper.length);
    if (!path || !globs.matches(path) || path.split('/').includes('.git')) return undefined;
    if (!isLink) return builder.admits(path, bytes) ? path : undefined;
    builder.skip(path, 'It is a link');
    return undefined;
  });
  return builder.finish();
}

/** Undefined for one that is absolute or climbs. */
export function safePathOf(name: string): string | undefined {
  if (/^([/\\]|[a-z]:)/i.test(name)) return undefined;
  const segments = name.split(/[/\\]/).filter((segment) => segment !== '' && segment !== '.');
  return segments.includes('..') ? undefined : segments.join('/');
}

/**
 * A forge wraps all files in one folder that is named for the revision. It is left out, so that
 * paths stay the same from one revision to the next, unless the globs count on it.
 */
function wrapperOf(paths: string[], globs: PathGlobs): string {
  const wrapper = paths[0]?.slice(0, paths[0].indexOf('/') + 1) ?? '';
  if (!paths.every((path) => path.startsWith(wrapper))) return '';
  const isCountedOn = paths.some(
    (path) => globs.matches(path) && !globs.matches(path.slice(wrapper.length)),
  );
  return isCountedOn ? '' : wrapper;
}

function readZip(content: Buffer, choose: Choose, builder: SnapshotBuilder): void {
  const paths = new Map<string, string>();
  let total = 0;
  const files = unzipSync(content, {
    filter({ name, size, originalSize }) {
      const bytes = Math.max(size, originalSize);
      const path = name.endsWith('/') ? undefined : choose({ name, bytes, isLink: false });
      if (path === undefined) return false;
      // All are unpacked before the builder sees any.
      total += bytes;
      if (total > builder.limits.sourceBytes) throw unpacksBeyond(builder.limits.sourceBytes);
      paths.set(name, path);
      return true;
    },
  });
  for (const [name, path] of paths) builder.add({ path, content: Buffer.from(files[name] ?? []) });
}

async function readTar(
  content: Buffer,
  isCompressed: boolean,
  choose: Choose,
  builder: SnapshotBuilder,
): Promise<void> {
  const bytes = isCompressed ? gunzipped(content, builder.limits.unpackedBytes) : [content];
  const entries = ReadableStream.from(bytes).pipeThrough(createTarDecoder({ strict: true }));
  for await (const { header, body } of entries) {
    const { name, size, type = 'file' } = header;
    const path =
      type === 'directory' ? undefined : choose({ name, bytes: size, isLink: type !== 'file' });
    if (path === undefined) await body.cancel();
    else builder.add({ path, content: await buffer(body) });
  }
}

async function* gunzipped(content: Buffer, maxBytes: number): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of Readable.from([content]).pipe(
    createGunzip(),
  ) as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw unpacksBeyond(maxBytes);
    yield chunk;
  }
}

function unpacksBeyond(limit: number): SourceError {
  return new SourceError(`It unpacks to more than the limit of ${describeBytes(limit)}.`);
}
