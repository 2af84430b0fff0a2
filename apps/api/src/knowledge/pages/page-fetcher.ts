import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { brotliDecompress, unzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { LIMITS } from '@signalbox/contracts';
import robots from 'robots-parser';
import {
  errorMessage,
  MINUTE,
  Outbound,
  rootCause,
  truncate,
  type OutboundRequest,
  type OutboundResponse,
} from '../../platform/index.ts';
import { fileOf, type IncomingFile } from '../documents/file-store.ts';

/** The message is for the user. */
export class PageError extends Error {}

// Its types describe an ES module, but it is CommonJS.
const robotsParser = robots as unknown as typeof robots.default;

const TIME_LIMIT_MS = MINUTE;
const ROBOT_NAME = 'Signalbox';
/** RFC 9309 asks for the first 500 KiB to be obeyed. */
const ROBOTS_BYTES = 512 * 1024;
const ACCEPTED_TYPES = 'text/html, text/markdown, text/plain, application/pdf, */*;q=0.5';

/** Fetches a user's address, if it is public and its site's robots.txt allows that. */
@Injectable()
export class PageFetcher {
  constructor(private readonly outbound: Outbound) {}

  async fetch(address: string, stopping: AbortSignal): Promise<IncomingFile> {
    const timeout = AbortSignal.timeout(TIME_LIMIT_MS);
    using cleanUp = new DisposableStack();
    const left = cleanUp.adopt(new AbortController(), (controller) => controller.abort());
    const signal = AbortSignal.any([stopping, timeout, left.signal]);

    try {
      const url = new URL(address);
      await this.assertAllowed(url, signal);
      const response = await this.get(url, {
        signal,
        beforeRedirect: (target) => this.assertAllowed(target, signal),
      });
      const { status, headers } = response;
      if (status >= 300 && status < 400)
        throw new PageError('The address redirects too often, or not to a web page.');
      if (status >= 400)
        throw new PageError(
          `The site answered ${status}. Check that the address opens without signing in.`,
        );
      return fileOf(address, await contentOf(response), headers.get('content-type') ?? undefined);
    } catch (error) {
      stopping.throwIfAborted();
      if (error instanceof PageError) throw error;
      const cause = timeout.aborted
        ? 'it took over a minute'
        : truncate(errorMessage(rootCause(error)), 500);
      throw new PageError(`The page could not be fetched: ${cause}.`, { cause: error });
    }
  }

  /** As RFC 9309 has it: no robots.txt allows everything, and one that is out of reach nothing. */
  private async assertAllowed(url: URL, signal: AbortSignal): Promise<void> {
    const robotsUrl = new URL('/robots.txt', url);
    const { status, body } = await this.get(robotsUrl, { signal });
    const rules = (await buffer(body)).subarray(0, ROBOTS_BYTES).toString();
    if (status >= 500)
      throw new PageError(`The site answered ${status} for its robots.txt. Try again later.`);
    if (status < 300 && robotsParser(robotsUrl.href, rules).isDisallowed(url.href, ROBOT_NAME))
      throw new PageError("The site's robots.txt does not allow this page to be fetched.");
  }

  private get(
    url: URL,
    options: Pick<OutboundRequest, 'signal' | 'beforeRedirect'>,
  ): Promise<OutboundResponse> {
    return this.outbound.send({
      method: 'GET',
      url,
      trust: 'untrusted',
      headers: { accept: ACCEPTED_TYPES, 'accept-encoding': 'identity' },
      maxResponseBytes: LIMITS.documentBytes,
      ...options,
    });
  }
}

/** Some servers compress although they were asked not to. */
async function contentOf({ headers, body }: OutboundResponse): Promise<Buffer> {
  const content = await buffer(body);
  const encoding = headers.get('content-encoding') ?? '';
  const limit = { maxOutputLength: LIMITS.documentBytes };
  if (/gzip|deflate/i.test(encoding)) return promisify(unzip)(content, limit);
  return /\bbr\b/i.test(encoding) ? promisify(brotliDecompress)(content, limit) : content;
}
