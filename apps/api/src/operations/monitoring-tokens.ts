import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { credentialOf } from '../access/index.ts';
import { Config, sha256 } from '../platform/index.ts';

/** Tokens that hold `metrics:read` and nothing else. Unlike a key, they work while the database is away. */
@Injectable()
export class MonitoringTokens {
  /** Hashed, so that the time of a comparison tells nothing of a token. */
  private readonly hashes = new Set<string>();

  constructor({ metricsToken }: Config) {
    if (metricsToken !== undefined) this.accept(metricsToken);
  }

  accept(token: string): void {
    this.hashes.add(sha256(token));
  }

  admits(request: FastifyRequest): boolean {
    if (request.routeOptions.config.access !== 'metrics:read') return false;
    const credential = credentialOf(request);
    return credential?.via === 'KEY' && this.hashes.has(credential.hash);
  }
}
