import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';
import { isDatabaseUnavailable } from '../database/faults.ts';
import { Problem } from '../problem.ts';
import { problemOf } from './problem.filter.ts';

export interface Frame {
  /** Left out, an `EventSource` hands the frame to `onmessage`. */
  event?: string;
  id?: number;
  data: unknown;
  /** `data` is one line that is sent as it is, and not as JSON. */
  isText?: boolean;
}

/** Proxies cut a silent connection. */
const KEEP_ALIVE_MS = 15_000;
/** A client that reads nothing for this long is dropped, so that frames do not pile up for it. */
const STALLED_MS = 30_000;
/** The last frame from a stopping server. `retry` sets an `EventSource`'s wait, in milliseconds. */
const RECONNECT = `retry: 500\n${encode({ event: 'reconnect', data: {} })}`;

/**
 * Answers with server-sent events until every source ends. Authorise and look up first: after
 * this, an error can no longer be a status code.
 */
export async function sendEventStream(
  reply: FastifyReply,
  signal: AbortSignal,
  ...sources: AsyncIterable<Frame>[]
): Promise<void> {
  const response = open(reply);
  const keepAlive = setInterval(() => response.write(': keep-alive\n\n'), KEEP_ALIVE_MS);

  const forward = async (source: AsyncIterable<Frame>): Promise<void> => {
    for await (const frame of source) {
      if (response.destroyed || response.writableEnded) return;
      if (!response.write(encode(frame))) await drained(response, signal);
    }
  };

  try {
    await Promise.all(sources.map((source) => forward(source)));
    if (reply.server.shutdown.signal.aborted) response.write(RECONNECT);
  } catch (error) {
    if (!(error instanceof Problem) && !isDatabaseUnavailable(error)) throw error;
    response.write(encode({ event: 'problem', data: problemOf(error).toDetails() }));
  } finally {
    clearInterval(keepAlive);
    response.end();
  }
}

function open(reply: FastifyReply): ServerResponse {
  reply.hijack();
  reply.raw.writeHead(200, {
    'content-type': 'text/event-stream; charset=utf-8',
    'cache-control': 'no-cache, no-transform',
    'x-accel-buffering': 'no',
  });
  reply.raw.write(': connected\n\n');
  return reply.raw;
}

async function drained(response: ServerResponse, signal: AbortSignal): Promise<void> {
  try {
    await once(response, 'drain', {
      signal: AbortSignal.any([signal, AbortSignal.timeout(STALLED_MS)]),
    });
  } catch {
    response.destroy();
  }
}

function encode({ event, id, data, isText }: Frame): string {
  const lines = [
    ...(event === undefined ? [] : [`event: ${event}`]),
    ...(id === undefined ? [] : [`id: ${id}`]),
    `data: ${isText ? String(data) : JSON.stringify(data)}`,
  ];
  return `${lines.join('\n')}\n\n`;
}
