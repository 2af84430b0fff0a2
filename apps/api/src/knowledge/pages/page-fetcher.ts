import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { brotliDecompress, unzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { LIMITS } from '@signalbox/contracts';
import robots from 'robots-parser';
import {
  AddressRefusedError,
  errorMessage,
  MINUTE,
  Outbound,
  ResponseTooLargeError,
  rootCause,
  truncate,
  type OutboundRequest,
  type OutboundResponse,
} from '../../platform/index.ts';
import { fileOf, type IncomingFile } from '../documents/file-store.ts';

/** The message is for the user. */
export class PageError extends Error {
  constructor(
    message: string,
    /** `isLasting`: the page itself is the cause, so it would fail the same way tomorrow. */
    readonly facts: ErrorOptions & { status?: number; isLasting?: boolean } = {},
  ) {
    super(message, facts);
  }
}

export interface FetchedPage extends IncomingFile {
  /** Where its redirects ended. */
  url: URL;
  content: Buffer;
}

/** What the pages of one crawl share. */
export interface Visit {
  /** The headers for an address that is asked for. A redirect to another origin drops them. */
  headersFor?: (url: URL) => Record<string, string>;
  maxBytes?: number;
  /** By origin, so that each robots.txt is read once. */
  robots?: Map<string, string>;
}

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

  async fetch(address: string, stopping: AbortSignal, visit: Visit = {}): Promise<FetchedPage> {
    const { maxBytes = LIMITS.documentBytes } = visit;
    const timeout = AbortSignal.timeout(TIME_LIMIT_MS);
    using cleanUp = new DisposableStack();
    const left = cleanUp.adopt(new AbortController(), (controller) => controller.abort());
    const signal = AbortSignal.any([stopping, timeout, left.signal]);

    try {
      let url = new URL(address);
      await this.assertAllowed(url, signal, visit);
      const response = await this.get(url, visit, {
        signal,
        maxResponseBytes: maxBytes,
        beforeRedirect: (target) => {
          url = target;
          return this.assertAllowed(target, signal, visit);
        },
      });
      const { status, headers } = response;
      if (status >= 300 && status < 400)
        throw new PageError('The address redirects too often, or not to a web page.', {
          isLasting: true,
        });
      if (status >= 400)
        throw new PageError(
          `The site answered ${status}. Check that the address opens without signing in.`,
          { status, isLasting: status < 500 && status !== 408 && status !== 429 },
        );
      const content = await contentOf(response, maxBytes);
      return {
        ...fileOf(address, content, headers.get('content-type') ?? undefined),
        url,
        content,
      };
    } catch (error) {
      stopping.throwIfAborted();
      if (error instanceof PageError) throw error;
      const cause = timeout.aborted
        ? 'it took over a minute'
        : truncate(errorMessage(rootCause(error)), 500);
      const isLasting =
        error instanceof ResponseTooLargeError || error instanceof AddressRefusedError;
      throw new PageError(`The page could not be fetched: ${cause}.`, { cause: error, isLasting });
    }
  }

  private async assertAllowed(url: URL, signal: AbortSignal, visit: Visit): Promise<void> {
    const robotsUrl = new URL('/robots.txt', url);
    const rules = visit.robots?.get(url.origin) ?? (await this.rulesAt(robotsUrl, signal, visit));
    visit.robots?.set(url.origin, rules);
    if (robotsParser(robotsUrl.href, rules).isDisallowed(url.href, ROBOT_NAME))
      throw new PageError("The site's robots.txt does not allow this page to be fetched.", {
        isLasting: true,
      });
  }

  /** As RFC 9309 has it: no robots.txt allows everything, and one that is out of reach nothing. */
  private async rulesAt(url: URL, signal: AbortSignal, visit: Visit): Promise<string> {
    const { status, body } = await this.get(url, visit, {
      signal,
      maxResponseBytes: LIMITS.documentBytes,
    });
    const rules = (await buffer(body)).subarray(0, ROBOTS_BYTES).toString();
    if (status >= 500)
      throw new PageError(`The site answered ${status} for its robots.txt. Try again later.`);
    return status < 300 ? rules : '';
  }

  private get(
    url: URL,
    { headersFor }: Visit,
    options: Pick<OutboundRequest, 'signal' | 'beforeRedirect' | 'maxResponseBytes'>,
  ): Promise<OutboundResponse> {
    return this.outbound.send({
      method: 'GET',
      url,
      trust: 'untrusted',
      headers: { accept: ACCEPTED_TYPES, 'accept-encoding': 'identity', ...headersFor?.(url) },
      ...options,
    });
  }
}

/** Some servers compress although they were asked not to. */
async function contentOf({ headers, body }: OutboundResponse, maxBytes: number): Promise<Buffer> {
  const content = await buffer(body);
  const encoding = headers.get('content-encoding') ?? '';
  const limit = { maxOutputLength: maxBytes };
  if (/gzip|deflate/i.test(encoding)) return promisify(unzip)(content, limit);
  return /\bbr\b/i.test(encoding) ? promisify(brotliDecompress)(content, limit) : content;
}
