import { stripVTControlCharacters } from 'node:util';
import { headerValueSchema } from '@signalbox/contracts';
import {
  causesOf,
  errorMessage,
  NotConnectedError,
  responseText,
  truncate,
  type Outbound,
} from '../../platform/index.ts';
import { countOf, TemplateError, textOf, type Value } from '../template/values.ts';
import { ALLOW_LIST, httpOriginOf } from './origins.ts';

const MAX_READ_KB = 10_240;
const MAX_QUOTED = 500;

export interface RequestRules {
  allowed: (string | undefined)[] | undefined;
  /** The Authorization header, by origin. */
  authorizations: Map<string, string>;
  /** The same for every attempt at one action. */
  actionId: string;
  signal: AbortSignal;
}

/** A request that changes something went out, and no answer came. */
export class UnansweredError extends TemplateError {}

/** The HTTP requests of one call. A model can steer their addresses, so none is trusted. */
export class Requests {
  /** How many POSTs and PUTs may have taken effect. */
  writes = 0;

  constructor(
    private readonly outbound: Outbound,
    private readonly rules: RequestRules,
  ) {}

  get([address, maxReadKB]: Value[]): Promise<string> {
    return this.send('GET', this.urlOf(address), maxReadKB);
  }

  write(method: 'POST' | 'PUT', [address, body, type, maxReadKB]: Value[]): Promise<string> {
    const contentType = textOf(type) || 'application/json';
    if (!headerValueSchema.safeParse(contentType).success)
      throw new TemplateError('the content type is no valid value for a header');
    const headers = {
      'content-type': contentType,
      'idempotency-key': `${this.rules.actionId}-${this.writes + 1}`,
    };
    return this.send(method, this.urlOf(address), maxReadKB, { headers, body: textOf(body) });
  }

  /** Messages name only the origin, since the rest of an address may hold an option. */
  private urlOf(address: Value): URL {
    const origin = httpOriginOf(address);
    if (origin === undefined) throw new TemplateError('the address is no HTTP or HTTPS URL');
    if (this.rules.allowed?.includes(origin) === false)
      throw new TemplateError(`${origin} is not in the tool's ${ALLOW_LIST}`);
    return new URL(textOf(address));
  }

  private async send(
    method: string,
    url: URL,
    maxReadKB: Value,
    content?: { headers: Record<string, string>; body: string },
  ): Promise<string> {
    const maxBytes = Math.min(countOf(maxReadKB, 'maxReadKB') ?? MAX_READ_KB, MAX_READ_KB) * 1024;
    const authorization = this.rules.authorizations.get(url.origin);
    if (content) this.writes++;
    try {
      const response = await this.outbound.send({
        method,
        url,
        trust: 'untrusted',
        headers: { ...content?.headers, ...(authorization && { authorization }) },
        body: content?.body,
        signal: this.rules.signal,
        maxResponseBytes: Infinity,
        beforeRedirect: async (target) => void this.urlOf(target.href),
      });
      const body = firstBytes(response.body, maxBytes);
      const text = stripVTControlCharacters(await responseText({ ...response, body }));
      if (response.status < 300) return text;
      const answer = text.trim() && `: ${truncate(text.trim(), MAX_QUOTED)}`;
      throw new TemplateError(`the server answered with HTTP status ${response.status}${answer}`);
    } catch (error) {
      if (error instanceof TemplateError || this.rules.signal.aborted) throw error;
      if (causesOf(error).some((cause) => cause instanceof NotConnectedError)) {
        if (content) this.writes--;
        throw new TemplateError(`the server could not be reached: ${errorMessage(error)}`);
      }
      const Broken = content ? UnansweredError : TemplateError;
      throw new Broken(`the connection broke (${errorMessage(error)})`);
    }
  }
}

async function* firstBytes(body: AsyncIterable<Buffer>, maxBytes: number): AsyncGenerator<Buffer> {
  let left = maxBytes;
  for await (const chunk of body) {
    yield chunk.subarray(0, left);
    left -= chunk.length;
    if (left <= 0) return;
  }
}
