import { Injectable } from '@nestjs/common';
import { LIMITS, type EventData, type JsonObject, type ToolEndpoint } from '@signalbox/contracts';
import {
  causesOf,
  Credentials,
  errorMessage,
  jsonOrText,
  NotConnectedError,
  Outbound,
  responseText,
  ResponseTooLargeError,
  type OutboundResponse,
} from '../platform/index.ts';
import { isForbidden } from './http-forbidden.ts';
import { withStored } from './http-headers.ts';
import { planRequest } from './http-request.ts';
import type { ToolRow } from './tool.entity.ts';

export type ToolResult = Pick<
  EventData<'tool.finished'>,
  'status' | 'output' | 'error' | 'latencyMs' | 'notice' | 'cachedAt' | 'retryAfterSeconds'
>;

export interface ToolCall {
  arguments: JsonObject;
  /** The same for every attempt at one action. */
  idempotencyKey: string;
  timeoutMs: number;
  signal: AbortSignal;
}

export type HttpTool = ToolRow & { http: ToolEndpoint };

class ForbiddenRedirect extends Error {}

/** Sends an HTTP tool's request. */
@Injectable()
export class HttpExecutor {
  constructor(
    private readonly credentials: Credentials,
    private readonly outbound: Outbound,
  ) {}

  /** Why the tool cannot be called with these arguments, or undefined if it can. */
  faultOf(tool: HttpTool, given: JsonObject): string | undefined {
    const plan = planRequest(tool.http, given);
    return plan.ok ? undefined : plan.fault;
  }

  /** Every way for the call to go is a result. It throws only when the caller's signal fires. */
  async execute(tool: HttpTool, call: ToolCall): Promise<ToolResult> {
    const timeout = AbortSignal.timeout(call.timeoutMs);
    const startedAt = performance.now();

    const result = await this.send(tool, call, AbortSignal.any([call.signal, timeout])).catch(
      (error: unknown) => {
        call.signal.throwIfAborted();
        return { output: null, ...(timeout.aborted ? timedOut(call.timeoutMs) : failureOf(error)) };
      },
    );
    return { ...result, latencyMs: Math.round(performance.now() - startedAt) };
  }

  private async send(
    tool: HttpTool,
    call: ToolCall,
    signal: AbortSignal,
  ): Promise<Omit<ToolResult, 'latencyMs'>> {
    const plan = planRequest(tool.http, call.arguments);
    if (!plan.ok)
      return { status: 'ERROR', output: null, error: `The tool was not run: ${plan.fault}.` };

    const { url, headers } = withStored(plan, this.credentials.open(tool));
    const response = await this.outbound.send({
      method: tool.http.method,
      url,
      trust: 'registered',
      headers: { ...headers, 'idempotency-key': call.idempotencyKey },
      beforeRedirect: ({ origin, pathname }) =>
        origin === url.origin && isForbidden(tool.http.forbidden, pathname)
          ? Promise.reject(new ForbiddenRedirect(pathname))
          : Promise.resolve(),
      body: plan.body,
      signal,
      maxResponseBytes: LIMITS.toolResponseBytes,
    });

    const text = await responseText(response);
    const output =
      text === '' && ANSWERS_IN_HEADERS.has(tool.http.method) ? headOf(response) : jsonOrText(text);
    if (response.status < 300) return { status: 'SUCCESS', output, error: null };
    return {
      status: 'ERROR',
      output,
      error: `The tool answered with HTTP status ${response.status}.`,
    };
  }
}

const ANSWERS_IN_HEADERS = new Set(['HEAD', 'OPTIONS']);

function headOf({ status, headers }: OutboundResponse): JsonObject {
  const shown = [...headers].filter(([name]) => name !== 'set-cookie');
  return { status, headers: Object.fromEntries(shown) };
}

type Failure = Pick<ToolResult, 'status' | 'error'>;

function timedOut(timeoutMs: number): Failure {
  return {
    status: 'TIMEOUT',
    error: `The tool timed out after ${timeoutMs} ms. It may or may not have taken effect.`,
  };
}

function failureOf(error: unknown): Failure {
  const cause = errorMessage(error);
  if (causesOf(error).some((each) => each instanceof NotConnectedError)) {
    return {
      status: 'ERROR',
      error: `The tool could not be reached, so it did not run: ${cause}.`,
    };
  }
  if (error instanceof ForbiddenRedirect) {
    return { status: 'ERROR', error: `The tool redirected to the forbidden path ${cause}.` };
  }
  if (error instanceof ResponseTooLargeError) {
    return { status: 'ERROR', error: `The tool ran, but its answer was dropped. ${cause}.` };
  }
  return {
    status: 'UNKNOWN',
    error: `The connection broke (${cause}), so it is unknown whether the call took effect.`,
  };
}
