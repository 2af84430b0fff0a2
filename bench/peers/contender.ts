import { request } from 'undici';

/** Approves a paused run, and gives its last message once it has finished. */
export type Approve = () => Promise<string>;

/** A server with two one-tool agents, of which one needs approval for its tool. */
export interface Contender {
  /** Gives the last message of a whole run. */
  run(message: string): Promise<string>;
  pause(message: string): Promise<Approve>;
  /** How many runs have their last message in Postgres. */
  countStored(): Promise<number>;
}

/** Leaner than `fetch`, whose own cost would narrow every ratio. */
export async function post<Answer>(
  url: string,
  body: object,
  headers: Record<string, string> = {},
): Promise<Answer> {
  const isForm = body instanceof URLSearchParams;
  const type = isForm ? 'application/x-www-form-urlencoded' : 'application/json';
  const answer = await request(url, {
    method: 'POST',
    headers: { ...headers, 'content-type': type },
    body: isForm ? body.toString() : JSON.stringify(body),
  });
  const text = await answer.body.text();
  if (answer.statusCode >= 300) throw new Error(`${url} answered ${answer.statusCode}: ${text}`);
  return JSON.parse(text) as Answer;
}
