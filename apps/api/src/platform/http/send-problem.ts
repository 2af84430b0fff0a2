import {
  maxHeaderSize,
  STATUS_CODES,
  type IncomingHttpHeaders,
  type IncomingMessage,
} from 'node:http';
import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { FastifyReply } from 'fastify';
import { errorCode } from '../errors.ts';
import { Problem } from '../problem.ts';

const PROBLEM_TYPE = 'application/problem+json; charset=utf-8';
/** How long a refused client may go on sending. */
const LINGER_MS = 30_000;

/** For a route of a protocol that has its own form of errors. */
export interface ErrorFormat {
  mediaTypes: string[];
  write(problem: Problem, requestHeaders: IncomingHttpHeaders): { type: string; body: Buffer };
}

export function sendProblem(reply: FastifyReply, problem: Problem): void {
  const { retryAfterSeconds } = problem.extras;
  if (retryAfterSeconds !== undefined) reply.header('retry-after', retryAfterSeconds);
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  reply.removeHeader('content-disposition');

  const { raw: request, routeOptions } = reply.request;
  const { type, body } = routeOptions.config.errorFormat?.write(problem, request.headers) ?? {
    type: PROBLEM_TYPE,
    body: Buffer.from(JSON.stringify(problem.toDetails())),
  };
  reply.status(problem.status).type(type);
  if (request.complete || !announcesBody(request)) reply.send(body);
  else reply.header('content-length', body.length).send(Readable.from(lingering(body, request)));
}

export function announcesBody({ headers }: IncomingMessage): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;
}

/**
 * Sends the whole answer at once, but ends it only when the client has stopped sending. Closing a
 * connection with unread data resets it, and the client would see that instead of the answer.
 */
async function* lingering(body: Buffer, request: IncomingMessage): AsyncGenerator<Buffer> {
  yield body;
  const signal = AbortSignal.timeout(LINGER_MS);
  await finished(request.resume(), { signal }).catch(() => request.socket.destroy());
}

/** For a request that Node's own parser refuses, so that there is no reply to send through. */
export function refuseUnreadableRequest(error: Error, socket: Socket): void {
  // The parser complains again about each further piece of the request.
  if (socket.writableEnded) return;
  if (!socket.writable) {
    socket.destroy();
    return;
  }

  const problem = problemOfParser(errorCode(error));
  const body = JSON.stringify(problem.toDetails());
  const head = [
    `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}`,
    `content-type: ${PROBLEM_TYPE}`,
    `content-length: ${Buffer.byteLength(body)}`,
    'connection: close',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`);
  const impatience = setTimeout(() => socket.destroy(), LINGER_MS).unref();
  socket.once('close', () => clearTimeout(impatience));
}

function problemOfParser(code: string | undefined): Problem {
  if (code === 'HPE_HEADER_OVERFLOW') {
    const limit = `${maxHeaderSize / 1024} KiB`;
    return new Problem(431, 'TOO_LARGE', `The URL and headers exceed the limit of ${limit}.`);
  }
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') {
    return new Problem(408, 'REQUEST_TIMEOUT', 'The request took too long to arrive.');
  }
  return new Problem(400, 'INVALID_REQUEST', 'The request is not valid HTTP.');
}
