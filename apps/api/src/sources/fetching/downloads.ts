import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { buffer } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import { LIMITS, type HttpOrigin } from '@signalbox/contracts';
import { sortOf } from '../../knowledge/index.ts';
import {
  errorMessage,
  MINUTE,
  Outbound,
  rootCause,
  truncate,
  type OutboundRequest,
} from '../../platform/index.ts';
import { PathGlobs } from '../path-globs.ts';
import { outlineIfHtml, SIGN_IN_FAULT } from './page-outline.ts';
import { SnapshotBuilder, SourceError, type Snapshot } from './snapshot.ts';
import { archiveFormatOf } from './unpacking/archive-format.ts';
import { unpack } from './unpacking/unpack.ts';

/** How one sync reaches its source. */
export interface Access {
  signal: AbortSignal;
  /** The stored headers for the source's own server, and none for any other. */
  headersFor: (url: URL) => Record<string, string>;
}

export interface Download {
  /** Where its redirects ended. */
  url: URL;
  mediaType: string | undefined;
  content: Buffer;
}

type Request = Pick<OutboundRequest, 'url'> &
  Partial<Pick<OutboundRequest, 'method' | 'headers' | 'body'>>;

const ARCHIVE_NAME = /\.(zip|tar|tgz|tar\.gz)$/i;

/** Files and archives at an address. */
@Injectable()
export class Downloads {
  constructor(private readonly outbound: Outbound) {}

  async read({ url: address, extract, paths }: HttpOrigin, access: Access): Promise<Snapshot> {
    const url = new URL(address);
    const { content, mediaType } = await this.get({ url }, access);
    if (outlineIfHtml({ url, content, mediaType })?.isSignIn) throw new SourceError(SIGN_IN_FAULT);
    const name = posix.basename(unescape(url.pathname)) || url.hostname;
    const isArchive =
      archiveFormatOf(content) !== undefined && sortOf({ name, bytes: content }) !== 'DOCUMENT';
    // By its name too, lest a sign-in page that comes in an archive's place replace all its files.
    if (extract ?? (isArchive || ARCHIVE_NAME.test(name)))
      return unpack({ kind: 'ARCHIVE', content, paths }, access.signal);

    if (!new PathGlobs(paths).matches(name))
      throw new SourceError(`It is one file, "${name}", which none of the paths match.`);
    const builder = new SnapshotBuilder(LIMITS);
    builder.add({ path: name, content, mediaType });
    return builder.finish();
  }

  /** The whole answer, if it is a success. */
  async get(request: Request, { signal, headersFor }: Access): Promise<Download> {
    using cleanUp = new DisposableStack();
    const left = cleanUp.adopt(new AbortController(), (controller) => controller.abort());
    let { url } = request;
    try {
      const { status, headers, body } = await this.outbound.send({
        method: 'GET',
        ...request,
        trust: 'untrusted',
        headers: { ...headersFor(url), ...request.headers },
        signal: AbortSignal.any([signal, left.signal]),
        idleTimeoutMs: MINUTE,
        maxResponseBytes: LIMITS.sourceBytes,
        beforeRedirect: (target) => {
          url = target;
          return Promise.resolve();
        },
      });
      if (status !== 200)
        throw new SourceError(`The server answered ${status}.${adviceOn(status)}`);
      return {
        url,
        mediaType: headers.get('content-type') ?? undefined,
        content: await buffer(body),
      };
    } catch (error) {
      if (error instanceof SourceError) throw error;
      const cause = truncate(errorMessage(rootCause(error)), 500);
      throw new SourceError(`It could not be fetched: ${cause}.`, { cause: error });
    }
  }
}

function adviceOn(status: number): string {
  if (status === 401 || status === 403)
    return ' Check the credentials, which an administrator gives.';
  return status === 404 ? ' Check the address, and whether it needs credentials.' : '';
}
