import type { IncomingMessage } from 'node:http';
import cookie from '@fastify/cookie';
import type { DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { LIMITS } from '@signalbox/contracts';
import { fastify as createFastify, type FastifyInstance, type FastifyReply } from 'fastify';
import { RouteGuard } from '../access/index.ts';
import { MCP_PATHS } from '../mcp/index.ts';
import { MONITORING_PATHS, MonitoringTokens } from '../operations/index.ts';
import {
  guardInput,
  invalid,
  Logger,
  MINUTE,
  Problem,
  ProblemFilter,
  refuseUnreadableRequest,
  sendProblem,
  Shutdown,
  truncate,
  ValidationPipe,
  type Config,
} from '../platform/index.ts';
import { TRACES_PATH } from '../telemetry/index.ts';
import { serveOpenApi } from './openapi.ts';
import { requestIdOf, Requests } from './requests.ts';
import { setSecurityHeaders } from './security-headers.ts';
import { serveWebApp } from './web-app.ts';

const API_PREFIX = '/api/v1';
/** All that a worker serves. */
const PATHS_OF_EVERY_ROLE = ['healthz', 'readyz', ...MONITORING_PATHS];

/** The Nest application with every route in place, not yet listening. */
export async function createHttpApp(
  module: DynamicModule,
  config: Config,
  onRoutes?: (fastify: FastifyInstance) => void,
): Promise<NestFastifyApplication> {
  const fastify = createFastify({
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: 5 * MINUTE,
    trustProxy: config.trustedProxies.length > 0 && config.trustedProxies,
    // A session's id has up to 200 characters, each of which can take nine when escaped.
    routerOptions: { maxParamLength: 16_384 },
    genReqId: requestIdOf,
    rewriteUrl: withVersion,
    frameworkErrors: (error: Error, _request: unknown, reply: FastifyReply) =>
      sendProblem(reply, invalid('', truncate(error.message, 200))),
    clientErrorHandler: refuseUnreadableRequest,
    // Fastify's own answer is not a problem document, and /readyz already says that we are stopping.
    return503OnClosing: false,
  });
  const app = await NestFactory.create<NestFastifyApplication>(
    module,
    new FastifyAdapter(fastify),
    {
      logger: false,
      abortOnError: false,
      bodyParser: false,
    },
  );

  // Nest's handler reaches only the routes that are added after it, so each route gets its own.
  const problems = new ProblemFilter(app.get(Logger));
  fastify.addHook('onRoute', (route) => {
    route.errorHandler = (error, _request, reply) => problems.answer(error, reply);
  });

  onRoutes?.(fastify);
  app.get(Requests).follow(fastify);
  if (config.role === 'worker') hideApi(fastify);
  await secure(fastify, app);
  guardInput(fastify);

  app.setGlobalPrefix(API_PREFIX, { exclude: [...PATHS_OF_EVERY_ROLE, TRACES_PATH, ...MCP_PATHS] });
  app.useGlobalPipes(new ValidationPipe());
  app.useGlobalFilters(problems);
  serveOpenApi(fastify, app, `${API_PREFIX}/openapi.json`);
  await serveWebApp(fastify);
  return app;
}

/** `/api` is an alias of `/api/v1`. */
function withVersion({ url = '/' }: IncomingMessage): string {
  return url.replace(/^\/api\/(?!v1(\/|\?|$))/, `${API_PREFIX}/`);
}

function hideApi(fastify: FastifyInstance): void {
  const served = PATHS_OF_EVERY_ROLE.map((path) => `/${path}`);
  const detail = `This server has the role worker, and serves only ${served.join(', ')}.`;
  fastify.addHook('onRequest', (request, _reply, done) => {
    const isServed = served.includes(request.routeOptions.url ?? '');
    done(isServed ? undefined : new Problem(404, 'NOT_FOUND', detail));
  });
}

async function secure(fastify: FastifyInstance, app: NestFastifyApplication): Promise<void> {
  await fastify.register(cookie);
  setSecurityHeaders(fastify);

  const guard = app.get(RouteGuard);
  const monitors = app.get(MonitoringTokens);
  const shutdown = app.get(Shutdown);
  fastify.decorate('shutdown', shutdown);
  fastify.decorateRequest('caller', null);
  fastify.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    if (!monitors.admits(request)) await guard.admit(request);
  });
}
