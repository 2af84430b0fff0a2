import { isUtf8 } from 'node:buffer';
import type { Json } from '@signalbox/contracts';
import type { FastifyInstance } from 'fastify';
import { readJson } from '../json/read.ts';
import { repairJson } from '../json/walk.ts';
import { invalid, Problem } from '../problem.ts';

/** The one place where requests are read, so that no route sees text that Postgres would refuse. */
export function guardInput(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', (route) => {
    if (route.config?.bodyLimit) route.bodyLimit = route.config.bodyLimit;
  });

  fastify.addHook('onRequest', (request, _reply, done) => {
    done(request.url.includes('%00') ? invalid('', 'The URL contains a NUL character') : undefined);
  });

  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser<Buffer>(
    'application/json',
    { parseAs: 'buffer' },
    (_request, body, done) => {
      const parsed = parseBody(body);
      if (parsed instanceof Problem) done(parsed);
      else done(null, parsed);
    },
  );
}

function parseBody(body: Buffer): Json | Problem | undefined {
  if (body.length === 0) return undefined;
  if (!isUtf8(body)) return new Problem(400, 'INVALID_JSON', 'The body is not UTF-8 text.');

  const reading = readJson(body.toString());
  if (!reading.ok) return new Problem(400, 'INVALID_JSON', `The body ${reading.fault}.`);
  return repairJson(reading.value);
}
