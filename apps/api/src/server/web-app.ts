import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import { NotFoundException } from '@nestjs/common';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { packageRoot, Problem, readFileIfPresent } from '../platform/index.ts';

const WEB_ROOT = join(packageRoot, 'dist', 'web');

/** Paths that are never a page, so a mistake there gets a 404 and not the web app. */
const NOT_A_PAGE = /^(api|v1|mcp|\.well-known)(\/|$)/;
const STATIC_FILE = /^(assets\/.+|[^/]+\.\w+)$/;

export async function serveWebApp(fastify: FastifyInstance): Promise<void> {
  await fastify.register(fastifyStatic, { root: WEB_ROOT, serve: false, preCompressed: true });

  fastify.get<{ Params: { '*': string } }>(
    '/*',
    { config: { access: 'public' } },
    (request, reply) => {
      const path = request.params['*'];
      if (NOT_A_PAGE.test(path)) throw new NotFoundException();
      if (path === 'index.html' || !STATIC_FILE.test(path)) return sendPage(reply);

      // The names of assets change with their content.
      return reply.sendFile(
        path,
        path.startsWith('assets/') ? { maxAge: '1y', immutable: true } : {},
      );
    },
  );
}

async function sendPage(reply: FastifyReply): Promise<FastifyReply> {
  // The component library writes its theme into a style element, which the nonce admits.
  const nonce = randomBytes(16).toString('base64');
  const policy = [
    "default-src 'self'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    "font-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ];
  reply.header('content-security-policy', policy.join('; '));

  const page = await readFileIfPresent(join(WEB_ROOT, 'index.html'));
  if (page === undefined) throw new Problem(404, 'NOT_FOUND', 'The web app has not been built.');
  return reply.type('text/html; charset=utf-8').send(page.replaceAll('__CSP_NONCE__', nonce));
}
