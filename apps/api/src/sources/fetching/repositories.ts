import { Injectable } from '@nestjs/common';
import { isWebAddress, type GitOrigin } from '@signalbox/contracts';
import { Downloads, type Access } from './downloads.ts';
import { Folders } from './folders.ts';
import type { Snapshot } from './snapshot.ts';
import { unpack, type SendForGit } from './unpacking/unpack.ts';

/** Reads one commit of a repository. No git program runs, so no key or setting of the server applies. */
@Injectable()
export class Repositories {
  constructor(
    private readonly downloads: Downloads,
    private readonly folders: Folders,
  ) {}

  async read({ repo, ref, paths }: GitOrigin, access: Access): Promise<Snapshot> {
    if (isWebAddress(repo))
      return unpack(
        { kind: 'REMOTE_GIT', ref, paths },
        access.signal,
        this.senderFor(repo, access),
      );
    const confinement = await this.folders.confine(repo);
    return unpack({ kind: 'LOCAL_GIT', confinement, ref, paths }, access.signal);
  }

  /** As git does, it goes on at the address that the first request was redirected to. */
  private senderFor(repo: string, access: Access): SendForGit {
    let base = repo.replace(/\/+$/, '');
    return async ({ path, ...request }) => {
      const answer = await this.downloads.get({ ...request, url: new URL(base + path) }, access);
      const { href } = answer.url;
      if (href.endsWith(path)) base = href.slice(0, -path.length);
      return { mediaType: answer.mediaType, content: answer.content };
    };
  }
}
