import { isUtf8 } from 'node:buffer';
import type { Json } from '@signalbox/contracts';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { readJson } from '../json/read.ts';
import { repairJson } from '../json/walk.ts';
import { invalid, Problem } from '../problem.ts';
import { announcesBody } from './send-problem.ts';

const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;

/** The one place where requests are read, so that no route sees text that Postgres would refuse. */
export function guardInput(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', (route) => {
    if (route.config?.bodyLimit) route.bodyLimit = route.config.bodyLimit;
  });

  fastify.addHook('onRequest', (request, _reply, done) => {
    // Clients label an empty body with whatever their default type is. In protobuf it is a message.
    const isLabelIdle = !announcesBody(request.raw) && !request.routeOptions.config.rawBody;
    if (isLabelIdle) delete request.raw.headers['content-type'];
    done(request.url.includes('%00') ? invalid('', 'The URL contains a NUL character') : undefined);
  });

  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('multipart/form-data', (request, _stream, done) => {
    done(request.routeOptions.config.multipart || request.is404 ? null : unsupportedBody());
  });
  fastify.addContentTypeParser<Buffer>('*', { parseAs: 'buffer' }, (request, body, done) => {
    const { rawBody, multipart } = request.routeOptions.config;
    const parsed = rawBody || multipart ? body : parseBody(request, body);
    if (parsed instanceof Problem) done(parsed);
    else done(null, parsed);
  });
}

export function unsupportedBody(): Problem {
  return new Problem(
    415,
    'UNSUPPORTED_MEDIA_TYPE',
    'Send uncompressed JSON, with Content-Type: application/json.',
  );
}

function parseBody({ headers, is404 }: FastifyRequest, body: Buffer): Json | Problem | undefined {
  if (body.length === 0 || is404) return undefined;
  const { 'content-type': type = '', 'content-encoding': encoding = '' } = headers;
  if (!JSON_TYPE.test(type) || /gzip|deflate|br|zstd/i.test(encoding)) return unsupportedBody();
  if (!isUtf8(body)) return new Problem(400, 'INVALID_JSON', 'The body is not UTF-8 text.');

  const text = body.toString();
  const reading = readJson(text);
  if (!reading.ok) return new Problem(400, 'INVALID_JSON', `The body ${reading.fault}.`);
  // In JSON that is valid UTF-8, only an escape can make a NUL or half a surrogate pair.
  return text.includes('\\u') ? repairJson(reading.value) : reading.value;
}
