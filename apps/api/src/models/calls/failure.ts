import { APICallError } from '@ai-sdk/provider';
import { z } from 'zod';
import {
  AddressRefusedError,
  causesOf,
  errorMessage,
  oneLine,
  ResponseTooLargeError,
  rootCause,
  SECOND,
  truncate,
} from '../../platform/index.ts';

export interface Failure {
  type: 'failed';
  message: string;
  retryable: boolean;
  /** How long the provider asked us to wait. */
  retryAfterMs?: number;
}

const MAX_MESSAGE = 2000;
const streamErrorSchema = z.object({ message: z.string() });

export function failureOf(error: unknown): Failure {
  const status = APICallError.isInstance(error) ? (error.statusCode ?? 0) : 0;
  if (APICallError.isInstance(error) && status >= 300) {
    const detail = truncate(oneLine(error.message || (error.responseBody ?? '')), MAX_MESSAGE);
    return {
      type: 'failed',
      message: `The provider answered ${status}: ${detail}`,
      retryable: status === 408 || status === 429 || status >= 500,
      retryAfterMs: retryAfterOf(error.responseHeaders ?? {}),
    };
  }

  // What remains is a connection that failed, or a stream that broke off or reported an error.
  const cause = rootCause(error);
  const detail = streamErrorSchema.safeParse(cause).data?.message || errorMessage(cause);
  const isFinal = causesOf(error).some(
    (each) => each instanceof AddressRefusedError || each instanceof ResponseTooLargeError,
  );
  return {
    type: 'failed',
    message: `The call to the provider failed: ${truncate(detail, MAX_MESSAGE)}`,
    retryable: !isFinal,
  };
}

function retryAfterOf(headers: Record<string, string>): number | undefined {
  const retryAfter = headers['retry-after'] ?? '';
  const candidates = [
    Number.parseFloat(headers['retry-after-ms'] ?? ''),
    Number.parseFloat(retryAfter) * SECOND,
    Date.parse(retryAfter) - Date.now(),
  ];
  return candidates.find((ms) => ms >= 0);
}
