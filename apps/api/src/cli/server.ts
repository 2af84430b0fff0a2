import { errorMessage, jsonOrText, rootCause, StartupError } from '../platform/offline.ts';

export interface ServerAnswer {
  status: number;
  body: unknown;
}

const TIMEOUT_MS = 120_000;

/** The running server that the options and the environment name. */
export class Server {
  readonly url: string;
  private readonly key: string;

  /** `whose` says in an error whose key the command needs. */
  constructor(url: string | undefined, whose: string) {
    const { SIGNALBOX_URL, SIGNALBOX_API_KEY, SIGNALBOX_ADMIN_KEY, PORT } = process.env;
    const key = (SIGNALBOX_API_KEY || SIGNALBOX_ADMIN_KEY)?.trim();
    if (!key) throw new StartupError(`Set SIGNALBOX_API_KEY to ${whose} API key.`);
    this.key = key;
    this.url = (url || SIGNALBOX_URL || `http://127.0.0.1:${PORT || 4400}`).replace(/\/$/, '');
  }

  async send(method: 'GET' | 'POST', path: string, body?: FormData): Promise<ServerAnswer> {
    try {
      const response = await fetch(`${this.url}/api/v1${path}`, {
        method,
        headers: { authorization: `Bearer ${this.key}` },
        ...(body && { body }),
        redirect: 'error',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      return { status: response.status, body: jsonOrText(await response.text()) };
    } catch (error) {
      throw new StartupError(`${this.url} did not answer: ${errorMessage(rootCause(error))}`);
    }
  }
}
