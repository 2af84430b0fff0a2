import { EventEmitter, once } from 'node:events';
import { parseJson } from '@signalbox/contracts';
import { createParser } from 'eventsource-parser';

export interface Answer {
  status: number;
  headers: Headers;
  text: string;
  /** Parsed with exact numbers, if it is JSON. */
  body: any;
}

export interface Frame {
  event?: string;
  id?: string;
  data: any;
}

export interface Stream extends Disposable {
  status: number;
  headers: Headers;
  /** Grows as frames arrive. */
  frames: Frame[];
  comments: string[];
  /** Settles when the server or `dispose` ends the stream. */
  closed: Promise<void>;
  /** The first matching frame, as soon as it has arrived. */
  until(matches: (frame: Frame) => boolean): Promise<Frame>;
}

type HeaderMap = Record<string, string>;

/** Calls the API as an outside program would. Paths are relative to `/api/v1`. */
export class Client {
  readonly baseUrl: string;
  readonly headers: HeaderMap;

  constructor(baseUrl: string, headers: HeaderMap = {}) {
    this.baseUrl = baseUrl;
    this.headers = headers;
  }

  withKey(key: string): Client {
    return new Client(this.baseUrl, { authorization: `Bearer ${key}` });
  }

  get(path: string, headers?: HeaderMap): Promise<Answer> {
    return this.send('GET', path, undefined, headers);
  }

  post(path: string, body?: unknown, headers?: HeaderMap): Promise<Answer> {
    return this.send('POST', path, body, headers);
  }

  patch(path: string, body: unknown): Promise<Answer> {
    return this.send('PATCH', path, body);
  }

  put(path: string): Promise<Answer> {
    return this.send('PUT', path);
  }

  delete(path: string): Promise<Answer> {
    return this.send('DELETE', path);
  }

  /** The body of a GET that must succeed. */
  async read(path: string): Promise<any> {
    return bodyOf(await this.get(path));
  }

  /** The body of a POST that must succeed. */
  async make(path: string, body?: unknown): Promise<any> {
    return bodyOf(await this.post(path, body));
  }

  /** Every item of a list, across its pages. */
  async readAll(path: string): Promise<any[]> {
    const items = [];
    let cursor: string | null = '';
    while (cursor !== null) {
      const page = await this.read(
        `${path}${path.includes('?') ? '&' : '?'}size=500&cursor=${cursor}`,
      );
      items.push(...page.content);
      cursor = page.nextCursor;
    }
    return items;
  }

  /** A string, buffer or form is sent as it is. */
  async send(method: string, path: string, body?: unknown, extra?: HeaderMap): Promise<Answer> {
    const response = await this.fetch(method, path, body, extra);
    const { status, headers } = response;
    const text = await response.text();
    const isJson = text !== '' && /[/+]json/.test(headers.get('content-type') ?? '');
    return { status, headers, text, body: isJson ? parseJson(text) : undefined };
  }

  /** Opens server-sent events: with a POST if there is a body, else with a GET. */
  async stream(
    path: string,
    options: { body?: unknown; headers?: HeaderMap } = {},
  ): Promise<Stream> {
    const left = new AbortController();
    const method = options.body === undefined ? 'GET' : 'POST';
    const response = await this.fetch(method, path, options.body, options.headers, left.signal);

    const frames: Frame[] = [];
    const arrivals = new EventEmitter();
    const comments: string[] = [];
    const parser = createParser({
      onEvent: ({ event, id, data }) => {
        frames.push({ event, id, data: parseJson(data) });
        arrivals.emit('frame');
      },
      onComment: (comment) => comments.push(comment),
    });
    const closed = response
      .body!.pipeThrough(new TextDecoderStream())
      .pipeTo(new WritableStream({ write: (chunk) => parser.feed(chunk) }))
      .catch(() => {});

    const until = async (matches: (frame: Frame) => boolean) => {
      while (!frames.some(matches))
        await once(arrivals, 'frame', { signal: AbortSignal.timeout(30_000) });
      return frames.find(matches)!;
    };

    const { status, headers } = response;
    return {
      status,
      headers,
      frames,
      comments,
      closed,
      until,
      [Symbol.dispose]: () => left.abort(),
    };
  }

  private fetch(
    method: string,
    path: string,
    body: unknown,
    headers?: HeaderMap,
    signal?: AbortSignal,
  ) {
    const isForm = body instanceof FormData;
    const isRaw = typeof body === 'string' || body instanceof Uint8Array || isForm;
    return fetch(`${this.baseUrl}/api/v1${path}`, {
      method,
      headers: {
        ...(body !== undefined && !isForm && { 'content-type': 'application/json' }),
        ...this.headers,
        ...headers,
      },
      body: isRaw ? body : JSON.stringify(body),
      signal,
    });
  }
}

function bodyOf({ status, text, body }: Answer): any {
  if (status >= 300) throw new Error(`The API answered ${status}: ${text}`);
  return body;
}
