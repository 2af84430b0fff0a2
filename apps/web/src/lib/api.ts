import { parseJson, problemSchema, type List, type ProblemDetails } from '@signalbox/contracts';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
export type QueryParams = Record<string, string | number | undefined>;

/** A failed request. `status` is 0 when no answer came. */
export class ApiError extends Error {
  readonly problem: ProblemDetails;

  constructor(problem: ProblemDetails) {
    super(problem.detail);
    this.problem = problem;
  }
}

/** Encodes each value as one path segment: path`/sessions/${id}/events`. */
export function path(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw(parts, ...values.map((value) => encodeURIComponent(value)));
}

export function toQueryString(params: QueryParams): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined && value !== '') query.set(name, String(value));
  }
  return query.size > 0 ? `?${query.toString()}` : '';
}

export function apiUrl(route: string, params: QueryParams = {}): string {
  return `/api/v1${route}${toQueryString(params)}`;
}

/** Every answer and stream frame is read here, so that a 19-digit number is never rounded. */
export function readAnswer<Answer>(text: string): Answer {
  return parseJson(text) as Answer;
}

interface RequestOptions {
  params?: QueryParams;
  body?: unknown;
  signal?: AbortSignal;
}

export async function request<Answer>(
  method: Method,
  route: string,
  options?: RequestOptions,
): Promise<Answer> {
  const text = await requestText(method, route, options);
  return readAnswer<Answer>(text === '' ? 'null' : text);
}

export async function requestText(
  method: Method,
  route: string,
  { params, body, signal }: RequestOptions = {},
): Promise<string> {
  const init: RequestInit = { method, signal };
  if (body instanceof FormData) {
    init.body = body;
  } else if (body !== undefined) {
    init.headers = { 'content-type': 'application/json' };
    init.body = JSON.stringify(body);
  }

  const response = await fetch(apiUrl(route, params), init).catch((error: unknown) => {
    throw signal?.aborted ? error : new ApiError(UNREACHABLE);
  });
  if (!response.ok) throw new ApiError(await readProblem(response));
  return response.text();
}

/** Follows a list's cursor to its end. */
export async function requestAll<Item>(
  route: string,
  size: number,
  filters: QueryParams = {},
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const page = await request<List<Item>>('GET', route, { params: { ...filters, size, cursor } });
    items.push(...page.content);
    cursor = page.nextCursor ?? undefined;
  } while (cursor !== undefined);
  return items;
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof ApiError ? error.problem.status : undefined;
}

const UNREACHABLE: ProblemDetails = {
  status: 0,
  title: 'No answer',
  code: 'UNREACHABLE',
  detail: 'The server did not answer. Check your connection and try again.',
};

async function readProblem(response: Response): Promise<ProblemDetails> {
  const body: unknown = await response.json().catch(() => null);
  // A proxy in front of the server answers in a format of its own.
  return (
    problemSchema.safeParse(body).data ?? {
      status: response.status,
      title: response.statusText,
      code: 'UNEXPECTED_ANSWER',
      detail: `The server answered with status ${response.status}. Try again in a moment.`,
    }
  );
}
