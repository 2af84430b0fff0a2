import type { FastifyInstance } from 'fastify';
import helmet, { type HelmetOptions } from 'helmet';

const FOR_ALL = {
  // Pages replace this with their own policy. Nothing else that we send should ever render.
  contentSecurityPolicy: {
    useDefaults: false,
    directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
  },
  // "no-referrer" would make browsers send "Origin: null" to this very server.
  referrerPolicy: { policy: 'same-origin' },
  // Whoever terminates TLS knows whether the whole domain is ready for it.
  strictTransportSecurity: false,
  xFrameOptions: { action: 'deny' },
} satisfies HelmetOptions;

/** These concern only a page or a download, and an agent would read them with every tool call. */
const NOT_FOR_PROGRAMS = {
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
  xDnsPrefetchControl: false,
  xDownloadOptions: false,
  xPermittedCrossDomainPolicies: false,
  xXssProtection: false,
} satisfies HelmetOptions;

export function setSecurityHeaders(fastify: FastifyInstance): void {
  // Fastify's own plug-in builds these anew for each request.
  const forBrowsers = helmet(FOR_ALL);
  const forPrograms = helmet({ ...FOR_ALL, ...NOT_FOR_PROGRAMS });

  fastify.addHook('onRequest', (request, reply, done) => {
    const { access } = request.routeOptions.config;
    const setHeaders = access === 'agent' || access === 'key' ? forPrograms : forBrowsers;
    setHeaders(request.raw, reply.raw, () => done());
  });
}
