import { Client, type Answer } from './client.ts';

export const PASSWORD = 'a password for tests';

/** Sends the cookie that `answer` set, and the Origin of the server's own pages. */
export function browserAfter(baseUrl: string, answer: Answer): Client {
  const cookie = answer.headers.get('set-cookie')?.split(';')[0];
  if (!cookie) throw new Error(`No cookie was set. The answer is ${answer.status}: ${answer.text}`);
  return new Client(baseUrl, { cookie, origin: baseUrl });
}

export async function signIn(baseUrl: string, email: string, password = PASSWORD): Promise<Client> {
  const answer = await new Client(baseUrl).post('/auth/sign-in', { email, password });
  return browserAfter(baseUrl, answer);
}

/** The token of the set-up link in a text. */
export function tokenIn(text: string | undefined): string {
  const token = /\/setup#token=([\w-]+)/.exec(text ?? '')?.[1];
  if (!token) throw new Error(`There is no set-up link in: ${text}`);
  return token;
}
