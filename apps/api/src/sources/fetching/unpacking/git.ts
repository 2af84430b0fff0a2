import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import git, { type HttpClient, type PromiseFsClient } from 'isomorphic-git';
import { errorCode } from '../../../platform/errors.ts';
import type { PathGlobs } from '../../path-globs.ts';
import type { Confinement } from '../confinement.ts';
import { SourceError, type Snapshot, type SnapshotBuilder } from '../snapshot.ts';
import { confinedStorage, memoryStorage } from './git-storage.ts';
import type { GitAnswer, GitRequest } from './protocol.ts';

/** `oid` may also be that of a tag. */
export interface Commit {
  fs: PromiseFsClient;
  gitdir: string;
  oid: string;
}

/** It stands for the address, which only the parent knows. */
const REMOTE = 'http://repository.invalid';
const LINK_MODE = '120000';

/** In a working copy or a bare repository. What is not committed is not seen. */
export async function findCommit(confinement: Confinement, ref: string | null): Promise<Commit> {
  const fs = confinedStorage(confinement);
  const dotGit = join(confinement.root, '.git');
  const gitdir = existsSync(dotGit) ? dotGit : confinement.root;
  const resolve = (name: string, depth?: number): Promise<string | undefined> =>
    git.resolveRef({ fs, gitdir, ref: name, depth }).catch(() => undefined);

  if (!(await resolve('HEAD', 2)))
    throw new SourceError('It is not a git repository, or keeps its history outside its folder.');
  const oid = await resolve(ref ?? 'HEAD');
  if (!oid) throw noSuch(ref);
  return { fs, gitdir, oid };
}

/** That one commit, without its history. */
export async function fetchCommit(
  ref: string | null,
  send: (request: GitRequest) => Promise<GitAnswer>,
): Promise<Commit> {
  const repository = { fs: memoryStorage(), gitdir: '/repository' };
  await git.init({ ...repository, bare: true });
  await git.addRemote({ ...repository, remote: 'origin', url: REMOTE });
  try {
    const wanted = { ref: ref ?? 'HEAD', singleBranch: true, depth: 1 };
    const { fetchHead } = await git.fetch({ ...repository, ...wanted, http: httpClient(send) });
    if (!fetchHead) throw noSuch(ref);
    return { ...repository, oid: fetchHead };
  } catch (error) {
    if (errorCode(error) === 'NotFoundError') throw noSuch(ref);
    if (errorCode(error) !== 'SmartHttpError') throw error;
    throw new SourceError(
      'The address is not that of a git repository. Give the one that is used to clone it.',
    );
  }
}

export async function readCommit(
  commit: Commit,
  globs: PathGlobs,
  builder: SnapshotBuilder,
): Promise<Snapshot> {
  const objects = { fs: commit.fs, gitdir: commit.gitdir, cache: {} };

  async function readTree(treeId: string, prefix: string): Promise<void> {
    const { tree } = await git.readTree({ ...objects, oid: treeId });
    for (const { path: name, type, mode, oid } of tree) {
      builder.countEntry();
      const path = prefix + name;
      if (name === '.' || name === '..' || name.includes('/'))
        builder.skip(path, 'It leads out of the repository');
      else if (type === 'blob' && globs.matches(path)) await readBlob(oid, path, mode);
      else if (type === 'tree' && globs.reachesInto(path)) await readTree(oid, `${path}/`);
      else if (type === 'commit' && globs.reachesInto(path))
        builder.skip(path, 'It is a submodule');
    }
  }

  async function readBlob(oid: string, path: string, mode: string): Promise<void> {
    if (mode === LINK_MODE) return builder.skip(path, 'It is a link');
    const { blob } = await git.readBlob({ ...objects, oid });
    return builder.add({ path, content: Buffer.from(blob) });
  }

  const { oid } = await git.readCommit({ ...objects, oid: commit.oid });
  await readTree(oid, '');
  return builder.finish(oid);
}

function httpClient(send: (request: GitRequest) => Promise<GitAnswer>): HttpClient {
  return {
    async request({ url, method = 'GET', headers = {}, body }) {
      const { mediaType = '', content } = await send({
        method,
        path: url.slice(REMOTE.length),
        headers,
        body: body && (await buffer(Readable.from(body))),
      });
      return {
        url,
        statusCode: 200,
        statusMessage: 'OK',
        headers: { 'content-type': mediaType },
        body: Readable.from([content]).iterator() as AsyncIterableIterator<Uint8Array>,
      };
    },
  };
}

function noSuch(ref: string | null): SourceError {
  return new SourceError(
    ref === null
      ? 'The repository has no commit on its default branch.'
      : `The repository has no branch, tag or commit "${ref}".`,
  );
}
