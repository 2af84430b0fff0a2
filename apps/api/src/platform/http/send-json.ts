import type { FastifyReply } from 'fastify';

/**
 * For the busiest routes. When Nest 12 sends an answer, it keeps the request in a `WeakMap` whose
 * value refers to its key, and only a full garbage collection frees that.
 */
export function sendJson(reply: FastifyReply, text: string): void {
  reply.type('application/json; charset=utf-8').send(text);
}
