import type { AddressInfo } from 'node:net';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { errorCode, errorMessage, StartupError, type Config } from '../platform/index.ts';

/** Gives the address to open in a browser. */
export async function listen(app: NestFastifyApplication, { host, port }: Config): Promise<string> {
  try {
    await app.listen(port, host);
  } catch (error) {
    throw new StartupError(explain(error, host, port));
  }
  return urlOf(host, (app.getHttpServer().address() as AddressInfo).port);
}

export function urlOf(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** The token is in the fragment, which reaches no proxy's log. */
export function setupLink(baseUrl: string, token: string): string {
  return `${baseUrl}/setup#token=${token}`;
}

function explain(error: unknown, host: string, port: number): string {
  const code = errorCode(error);
  if (code === 'EADDRINUSE')
    return `PORT ${port} is already in use on ${host}. Stop what uses it, or set PORT to another.`;
  if (code === 'EACCES')
    return `PORT ${port} may not be used by this user. Set PORT to 1024 or higher.`;
  return `HOST ${host} cannot be listened on: ${errorMessage(error)}`;
}
