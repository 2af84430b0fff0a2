import type { ServerContext } from '@modelcontextprotocol/server';
import { SECOND } from '../../../platform/index.ts';

const EVERY_MS = 5 * SECOND;

export interface Progress {
  /** Says now, and again every few seconds, what the call waits for. */
  report(message: string): void;
}

/** Keeps a client that asked for progress from giving up on a call that is still under way. */
export function progressOf(request: ServerContext['mcpReq']): Progress & Disposable {
  const { _meta: meta } = request;
  const progressToken = meta?.progressToken;
  if (progressToken === undefined) return { report: () => {}, [Symbol.dispose]: () => {} };

  let progress = 0;
  let message = 'The call is under way.';
  const send = (): void => {
    const params = { progressToken, progress: ++progress, message };
    // It fails only if the client has gone, which the call learns by its signal.
    request.notify({ method: 'notifications/progress', params }).catch(() => undefined);
  };
  const timer = setInterval(send, EVERY_MS);
  return {
    report(latest) {
      message = latest;
      send();
    },
    [Symbol.dispose]: () => clearInterval(timer),
  };
}
