import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Config, SECOND } from '../../platform/index.ts';
import { SESSION_COOKIE, SIGNED_IN_FOR_MS } from './browser-sessions.ts';
import type { SignedIn } from './sign-in.service.ts';

/** Gives every cookie the same protections. */
@Injectable()
export class Cookies {
  constructor(private readonly config: Config) {}

  remember(reply: FastifyReply, { cookie, method }: SignedIn): void {
    this.set(reply, SESSION_COOKIE, cookie, SIGNED_IN_FOR_MS[method]);
  }

  set(reply: FastifyReply, name: string, value: string, lastsMs: number): void {
    const { protocol, headers } = reply.request;
    reply.setCookie(name, value, {
      path: '/',
      httpOnly: true,
      // Lax, so that a link from a mail or chat opens signed in. Changes need our Origin as well.
      sameSite: 'lax',
      secure: (headers.origin ?? this.config.publicUrl ?? protocol).startsWith('https'),
      maxAge: lastsMs / SECOND,
    });
  }

  clear(reply: FastifyReply, name: string): void {
    reply.clearCookie(name, { path: '/' });
  }
}
