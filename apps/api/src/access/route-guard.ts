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
  ) {
    this.limiter = new RateLimiterMemory({ points: config.requestsPerMinute, duration: 60 });
  }

  async admit(request: FastifyRequest): Promise<void> {
    if (request.is404) return;
    const { access } = request.routeOptions.config;
    if (access === undefined)
      throw forbidden('This route declares no permission, so it is closed.');

    const credential = credentialOf(request);
    if (!SAFE_METHODS.has(request.method) && credential?.via !== 'KEY') {
      this.assertOwnOrigin(request, access !== 'public' && credential !== undefined);
    }
    if (access === 'public') return;
    if (!credential) throw unauthenticated('Send "Authorization: Bearer KEY", or sign in.');

    const reauthenticate = (): Promise<Ctx> => this.authorise(credential, access);
    request.caller = { ctx: await reauthenticate(), reauthenticate };
    await this.charge(credential);
  }

  private async authorise(credential: Credential, access: Exclude<Access, 'public'>): Promise<Ctx> {
    const ctx = await this.authenticator.identify(credential);
    if (!ctx) {
      throw unauthenticated(
        credential.via === 'KEY'
          ? 'This API key is unknown or revoked, or its user is disabled.'
          : 'You have been signed out. Sign in again.',
      );
    }
    if (access !== 'signed-in') demand(ctx, access);
    return ctx;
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

  private async charge(credential: Credential): Promise<void> {
    try {
      await this.limiter.consume(credential.hash);
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      throw rateLimited(
        `The limit is ${this.config.requestsPerMinute} requests a minute for one key or sign-in.`,
        refusal.msBeforeNext,
      );
    }
  }
}
