/** The `code` of a Node, Postgres or Fastify error. */
export function errorCode(error: unknown): string | undefined {
  if (!(error instanceof Error) || !('code' in error)) return undefined;
  return typeof error.code === 'string' ? error.code : undefined;
}

export function errorMessage(error: unknown): string {
  // Node reports a refused connection to a host with several addresses without a message.
  if (error instanceof AggregateError && !error.message) return errorMessage(error.errors[0]);
  if (error instanceof Error) return error.message;
  return typeof error === 'string' ? error : JSON.stringify(error);
}

/** The error itself, then each `cause` behind it. */
export function causesOf(error: unknown): Error[] {
  const causes: Error[] = [];
  for (let next = error; next instanceof Error && !causes.includes(next); next = next.cause) {
    causes.push(next);
  }
  return causes;
}

export function rootCause(error: unknown): unknown {
  return causesOf(error).at(-1) ?? error;
}

/** For a signal that fires at every ordinary end. `abort()` would capture a stack each time. */
export const DONE_WITH: DOMException = new DOMException('This operation was aborted', 'AbortError');
