import { Injectable } from '@nestjs/common';
import type { SourceOrigin } from '@signalbox/contracts';
import { Credentials, Masker, MINUTE } from '../../platform/index.ts';
import { homeOf } from '../origins.ts';
import type { SourceRow } from '../source-row.ts';
import { Downloads, type Access } from './downloads.ts';
import { Folders } from './folders.ts';
import { Repositories } from './repositories.ts';
import { Sites } from './sites.ts';
import { SourceError, type Snapshot } from './snapshot.ts';

const TIME_LIMIT_MINUTES = 30;

/** Takes a snapshot of any kind of source. It throws `SourceError` where the source is to blame. */
@Injectable()
export class Fetcher {
  constructor(
    private readonly credentials: Credentials,
    private readonly downloads: Downloads,
    private readonly folders: Folders,
    private readonly masker: Masker,
    private readonly repositories: Repositories,
    private readonly sites: Sites,
  ) {}

  async fetch(source: SourceRow, stopping: AbortSignal): Promise<Snapshot> {
    const timeout = AbortSignal.timeout(TIME_LIMIT_MINUTES * MINUTE);
    const headers = this.credentials.open(source);
    const home = homeOf(source.origin);
    try {
      return await this.fetchOrigin(source.origin, {
        signal: AbortSignal.any([stopping, timeout]),
        headersFor: (url) => (url.origin === home ? headers : {}),
      });
    } catch (error) {
      stopping.throwIfAborted();
      if (timeout.aborted) throw new SourceError(`It took over ${TIME_LIMIT_MINUTES} minutes.`);
      // A server's own words may repeat the credential that it was sent.
      throw error instanceof SourceError
        ? new SourceError(this.masker.maskText(error.message))
        : error;
    }
  }

  private fetchOrigin(origin: SourceOrigin, access: Access): Promise<Snapshot> {
    switch (origin.type) {
      case 'SITE':
        return this.sites.crawl(origin, access);
      case 'GIT':
        return this.repositories.read(origin, access);
      case 'HTTP':
        return this.downloads.read(origin, access);
      case 'FOLDER':
        return this.folders.read(origin, access);
    }
  }
}
