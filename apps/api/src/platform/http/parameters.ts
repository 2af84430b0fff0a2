import { createParamDecorator, Param, type ExecutionContext } from '@nestjs/common';
import { idSchema } from '@signalbox/contracts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Ctx } from '../context.ts';
import { DONE_WITH } from '../errors.ts';
import { invalid, notFound } from '../problem.ts';
import type { Shutdown } from '../shutdown.ts';

/** The authenticated side of a request. */
export interface Caller {
  ctx: Ctx;
  /** The same credential's rights as they are now. Throws if the route is no longer open to it. */
  reauthenticate(): Promise<Ctx>;
}

/** For requests that stay open, during which rights can change and the client can leave. */
export interface Connection extends Caller {
  /** Fires when the client has gone or the server is stopping. */
  signal: AbortSignal;
  /** Likewise, but a stopping server holds it back until it can wait no longer. */
  lastCall: AbortSignal;
}

declare module 'fastify' {
  interface FastifyRequest {
    caller: Caller | null;
  }
  interface FastifyInstance {
    shutdown: Shutdown;
  }
}

function requestOf(execution: ExecutionContext): FastifyRequest {
  return execution.switchToHttp().getRequest<FastifyRequest>();
}

function callerOf(execution: ExecutionContext): Caller {
  const { caller, url } = requestOf(execution);
  if (!caller) throw new Error(`${url} is public, so it has no caller.`);
  return caller;
}

export const Context = createParamDecorator(
  (_data: unknown, execution: ExecutionContext): Ctx => callerOf(execution).ctx,
);

export const WholeCaller = createParamDecorator(
  (_data: unknown, execution: ExecutionContext): Caller => callerOf(execution),
);

export const OpenConnection = createParamDecorator(
  (_data: unknown, execution: ExecutionContext): Connection => {
    const { raw: response, server } = execution.switchToHttp().getResponse<FastifyReply>();
    const clientGone = new AbortController();
    // A HEAD request wants no body, so there is nothing to stay open for.
    if (response.destroyed || response.req.method === 'HEAD') clientGone.abort();
    response.once('close', () => clientGone.abort(DONE_WITH));
    return {
      ...callerOf(execution),
      signal: AbortSignal.any([clientGone.signal, server.shutdown.signal]),
      lastCall: AbortSignal.any([clientGone.signal, server.shutdown.graceOver]),
    };
  },
);

export const IdempotencyKey = createParamDecorator(
  (_data: unknown, execution: ExecutionContext): string | undefined => {
    const key = requestOf(execution).headers['idempotency-key']?.toString();
    if (key && key.length > 255) throw invalid('Idempotency-Key', 'At most 255 characters');
    return key === '' ? undefined : key;
  },
);

/** A UUID in the path. Any other text names no row, so it is a 404 like every unknown id. */
export function Uuid(kind: string, name = 'id'): ParameterDecorator {
  return Param(name, {
    transform(value: string): string {
      const id = idSchema.safeParse(value);
      if (!id.success) throw notFound(kind, value);
      return id.data;
    },
  });
}
