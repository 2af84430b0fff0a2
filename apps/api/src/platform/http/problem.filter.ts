import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import { LIMITS } from '@signalbox/contracts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isDatabaseUnavailable } from '../database/faults.ts';
import { errorMessage } from '../errors.ts';
import type { Logger } from '../logger.ts';
import { Problem } from '../problem.ts';
import { describeBytes, truncate } from '../text.ts';
import { unsupportedBody } from './input.ts';
import { sendProblem } from './send-problem.ts';

/** Turns whatever was thrown into `application/problem+json`. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly logger: Logger) {}

  catch(error: unknown, host: ArgumentsHost): void {
    this.answer(error, host.switchToHttp().getResponse<FastifyReply>());
  }

  answer(error: unknown, reply: FastifyReply): void {
    const { method, routeOptions } = reply.request;
    const problem = toProblem(error, reply.request);
    if (problem.status >= 500 && !(error instanceof Problem)) {
      this.logger.error('A request failed', error, { method, route: routeOptions.url });
    }

    // A stream that has begun can only be cut.
    if (reply.raw.headersSent) reply.raw.destroy();
    else sendProblem(reply, problem);
  }
}

function toProblem(error: unknown, request: FastifyRequest): Problem {
  if (error instanceof Problem) return error;

  const status = frameworkStatusOf(error);
  if (status === 404) {
    const path = truncate(request.originalUrl.split('?')[0] ?? '', 200);
    return new Problem(404, 'NOT_FOUND', `There is no route ${request.method} ${path}.`);
  }
  if (status === 413) {
    const limit = describeBytes(request.routeOptions.config.bodyLimit ?? LIMITS.bodyBytes);
    return new Problem(413, 'TOO_LARGE', `The body is larger than the limit of ${limit}.`);
  }
  if (status === 415) return unsupportedBody();
  if (status < 500) return new Problem(status, 'INVALID_REQUEST', errorMessage(error));
  return problemOf(error);
}

/** What a caller may be told of an error. */
export function problemOf(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (isDatabaseUnavailable(error)) {
    return new Problem(503, 'UNAVAILABLE', 'The database cannot be reached.', {
      retryAfterSeconds: 2,
    });
  }
  return new Problem(500, 'INTERNAL', "Something went wrong. The server's log has the cause.");
}

function frameworkStatusOf(error: unknown): number {
  if (error instanceof HttpException) return error.getStatus();
  if (error instanceof Error && 'statusCode' in error) return Number(error.statusCode);
  return 500;
}
