import { Injectable } from '@nestjs/common';
import { localPathOf, type SourceOrigin } from '@signalbox/contracts';
import { can, forbidden, invalid, Outbound, type Ctx } from '../platform/index.ts';
import { Folders } from './fetching/folders.ts';
import { SourceError } from './fetching/snapshot.ts';

/** The web addresses that were given for it, each with its field. */
function addressesOf(origin: SourceOrigin): { field: string; url: URL }[] {
  if (origin.type === 'SITE')
    return origin.urls.map((url, at) => ({ field: `origin.urls.${at}`, url: new URL(url) }));
  if (origin.type === 'HTTP') return [{ field: 'origin.url', url: new URL(origin.url) }];
  if (origin.type === 'FOLDER' || localPathOf(origin) !== undefined) return [];
  return [{ field: 'origin.repo', url: new URL(origin.repo) }];
}

/** The one server that its stored headers are sent to. */
export function homeOf(origin: SourceOrigin): string | undefined {
  return addressesOf(origin)[0]?.url.origin;
}

/** Says at once what a sync would be refused, and who may ask for it. */
@Injectable()
export class Origins {
  constructor(
    private readonly folders: Folders,
    private readonly outbound: Outbound,
  ) {}

  async assertAllowed(ctx: Ctx, origin: SourceOrigin): Promise<void> {
    for (const { field, url } of addressesOf(origin)) {
      const refusal = this.outbound.refusalOfLiteral(url, 'untrusted');
      if (refusal) throw invalid(field, `Refused: ${refusal}`);
    }

    const path = localPathOf(origin);
    if (path === undefined) return;
    if (!can(ctx, 'access:manage'))
      throw forbidden("Only an administrator may have a source read from the server's disk.");
    try {
      await this.folders.confine(path);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      throw invalid(origin.type === 'GIT' ? 'origin.repo' : 'origin.folder', error.message);
    }
  }

  assertMayHaveHeaders(ctx: Ctx, origin: SourceOrigin): void {
    if (!can(ctx, 'access:manage'))
      throw forbidden('Only an administrator may give a source credentials.');
    if (new Set(addressesOf(origin).map(({ url }) => url.origin)).size !== 1)
      throw invalid('headers', 'Only a source that is on one web server can have headers');
  }
}
