/** The reason of the abort signal: the session was terminated, or a brake stopped the agent. */
export class StoppedError extends Error {
  override readonly name = 'StoppedError';
  readonly sessionId: string;

  constructor(sessionId: string, reason: string | null) {
    super(`Signalbox stopped the agent${reason ? `: ${reason}` : '.'}`);
    this.sessionId = sessionId;
  }
}

/** Anything can be thrown, also a value that has no text. */
export function messageOf(error: unknown): string {
  try {
    return String(error instanceof Error ? error.message || error.name : error);
  } catch {
    return 'An error without a message';
  }
}
