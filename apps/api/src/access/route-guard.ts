import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import {
  Config,
  demand,
  forbidden,
  Problem,
  rateLimited,
  unauthenticated,
  type Access,
  type Ctx,
} from '../platform/index.ts';
import { Authenticator, credentialOf, type Credential } from './authenticator.ts';
import { RecentKeys } from './recent-keys.ts';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

/**
 * Admits a request or refuses it. It is a Fastify hook and not a Nest guard, so that it covers
 * every route, however registered, and runs before a stranger's body is read.
 */
@Injectable()
export class RouteGuard {
  private readonly limiter: RateLimiterMemory;

  constructor(
    private readonly authenticator: Authenticator,
    private readonly config: Config,
    private readonly recent: RecentKeys,
  ) {
    this.limiter = new RateLimiterMemory({ points: config.requestsPerMinute, duration: 60 });
  }

  async admit(request: FastifyRequest): Promise<void> {
    if (request.is404) return;
    const { access, confirmsKey } = request.routeOptions.config;
    if (access === undefined)
      throw forbidden('This route declares no permission, so it is closed.');

    const credential = credentialOf(request);
    if (!SAFE_METHODS.has(request.method) && credential?.via !== 'KEY') {
      this.assertOwnOrigin(request, access !== 'public' && credential !== undefined);
    }
    if (access === 'public') {
      // Pages and health checks must load whatever else their address has sent.
      if (request.routeOptions.url?.startsWith('/api/')) await this.charge(request.ip, 'address');
      return;
    }

    const recalled =
      confirmsKey && credential?.via === 'KEY' ? this.recent.recall(credential.hash) : undefined;
    const ctx = recalled ?? (credential && (await this.authenticator.identify(credential)));
    // Made-up keys count against their sender, since each would otherwise get a budget of its own.
    if (credential && ctx) await this.charge(credential.hash, 'key or sign-in');
    else await this.charge(request.ip, 'address');

    if (!credential) throw unauthenticated('Send "Authorization: Bearer KEY", or sign in.');
    request.caller = {
      ctx: authorise(ctx, credential, access),
      reauthenticate: async () =>
        authorise(await this.authenticator.identify(credential), credential, access),
    };
  }

  /** A browser attaches the cookie whichever page makes the request, and names that page's origin. */
  private assertOwnOrigin(request: FastifyRequest, reliesOnCookie: boolean): void {
    const { origin } = request.headers;
    if (origin === undefined && !reliesOnCookie) return;

    const { publicUrl } = this.config;
    const sender = URL.parse(origin ?? '');
    if (sender?.host === request.host) return;
    if (publicUrl !== undefined && sender?.origin === new URL(publicUrl).origin) return;
    throw new Problem(
      403,
      'FOREIGN_ORIGIN',
      "The Origin header is not this server's. Behind a proxy, set SIGNALBOX_PUBLIC_URL.",
    );
  }

  private async charge(payer: string, kind: string): Promise<void> {
    try {
      await this.limiter.consume(payer);
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      throw rateLimited(
        `The limit is ${this.config.requestsPerMinute} requests a minute for one ${kind}.`,
        refusal.msBeforeNext,
      );
    }
  }
}

function authorise(
  ctx: Ctx | undefined,
  { via }: Credential,
  access: Exclude<Access, 'public'>,
): Ctx {
  if (!ctx) {
    throw unauthenticated(
      via === 'KEY'
        ? 'This API key is unknown or revoked, or its user is disabled.'
        : 'You have been signed out. Sign in again.',
    );
  }
  if (access === 'agent') {
    if (ctx.principal.actor.type !== 'AGENT')
      throw forbidden("This needs an agent's key. The Connect page makes one.");
  } else if (access === 'key') {
    if (via !== 'KEY') throw unauthenticated('Send "Authorization: Bearer KEY".');
  } else if (access !== 'signed-in') {
    demand(ctx, access);
  }
  return ctx;
}
