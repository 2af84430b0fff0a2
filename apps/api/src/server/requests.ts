import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Metrics } from '../operations/index.ts';
import { during, Logger, Shutdown, type Activity } from '../platform/index.ts';

const ID_HEADER = 'x-request-id';
const USABLE_ID = /^[\w.:=+/-]{1,128}$/;
/** As nginx logs a client that left before its answer. */
const CLIENT_LEFT = 499;

/** The caller's or its proxy's if it is fit for a log and a header, and otherwise a new one. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers[ID_HEADER];
  return typeof given === 'string' && USABLE_ID.test(given) ? given : randomUUID();
}

/** Follows each request from its arrival to its end: its id, its lane, its log line and its time. */
@Injectable()
export class Requests {
  private readonly events = new EventEmitter();
  private readonly inHand = new Set<FastifyRequest>();

  constructor(
    private readonly logger: Logger,
    private readonly metrics: Metrics,
    private readonly shutdown: Shutdown,
  ) {}

  follow(fastify: FastifyInstance): void {
    fastify.addHook('onRequest', (request, reply, done) => {
      this.begin(request, reply);
      during(activityOf(request), done);
    });
    // By now the caller is known, and reading the body has left the first context behind.
    fastify.addHook('preValidation', (request, _reply, done) => {
      during(activityOf(request), done);
    });
  }

  /** Call once shutdown has begun. */
  async drain(): Promise<void> {
    if (this.inHand.size === 0) return;
    await once(this.events, 'idle', { signal: this.shutdown.graceOver }).catch(() => undefined);
  }

  private begin(request: FastifyRequest, { raw: response }: FastifyReply): void {
    const startedAt = performance.now();
    this.inHand.add(request);
    // On the raw response, so that streams have them too.
    response.setHeader(ID_HEADER, request.id);
    if (this.shutdown.signal.aborted) response.setHeader('connection', 'close');

    const end = (): void => {
      if (!this.inHand.delete(request)) return;
      request.socket.off('close', end);
      const status = response.headersSent ? response.statusCode : CLIENT_LEFT;
      this.record(request, status, performance.now() - startedAt);
      if (this.inHand.size === 0) this.events.emit('idle');
    };
    response.once('close', end);
    // A response that is queued behind another on its connection is not told.
    if (!response.socket) request.socket.once('close', end);
  }

  /** Never the path, the query, a header or the body, any of which can hold a secret. */
  private record(request: FastifyRequest, status: number, ms: number): void {
    const { id: requestId, method } = request;
    const route = routeOf(request);
    this.metrics.observeRequest({ method, route, status, seconds: ms / 1000 });

    const isRoutine = status < 400 && (method === 'GET' || method === 'HEAD');
    const caller = callerOf(request);
    const fields = { requestId, method, route, status, ms: Math.round(ms), caller };
    this.logger[isRoutine ? 'debug' : 'info']('Request', fields);
  }
}

/** So a caller's flood holds up neither other callers nor its own terminations and decisions. */
function activityOf(request: FastifyRequest): Activity {
  return {
    requestId: request.id,
    lane: `${request.method} ${routeOf(request)} ${callerOf(request) ?? ''}`,
  };
}

function routeOf(request: FastifyRequest): string {
  return request.routeOptions.url ?? 'unmatched';
}

function callerOf(request: FastifyRequest): string | undefined {
  return request.caller?.ctx.principal.actor.id;
}
