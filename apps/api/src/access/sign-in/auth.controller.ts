import { Body, Controller, Get, Post, Req, Res } from '@nestjs/common';
import {
  authStateSchema,
  changePasswordSchema,
  meSchema,
  setupSchema,
  signInSchema,
  type AuthState,
  type ChangePassword,
  type Me,
  type Setup,
  type SignIn,
} from '@signalbox/contracts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Config, Context, Endpoint, SYSTEM, type Ctx } from '../../platform/index.ts';
import { Authenticator, credentialOf } from '../authenticator.ts';
import { SsoSettingsService } from '../sso/sso-settings.service.ts';
import { BrowserSessions, SESSION_COOKIE } from './browser-sessions.ts';
import { Cookies } from './cookies.ts';
import { toMe } from './me.ts';
import { SetupService } from './setup.service.ts';
import { SignInService, type SignedIn } from './sign-in.service.ts';

@Controller()
export class AuthController {
  constructor(
    private readonly authenticator: Authenticator,
    private readonly browserSessions: BrowserSessions,
    private readonly config: Config,
    private readonly cookies: Cookies,
    private readonly setup: SetupService,
    private readonly signIns: SignInService,
    private readonly sso: SsoSettingsService,
  ) {}

  @Get('auth/state')
  @Endpoint({ access: 'public', summary: 'Tell who is signed in', returns: authStateSchema })
  async state(@Req() request: FastifyRequest): Promise<AuthState> {
    const credential = credentialOf(request);
    const ctx = credential && (await this.authenticator.identify(credential));
    return {
      me: ctx ? toMe(ctx) : null,
      needsSetup: await this.setup.isNeeded(SYSTEM),
      sso: await this.sso.offer(SYSTEM),
      demo: this.config.demo,
    };
  }

  @Post('auth/setup')
  @Endpoint({ access: 'public', summary: 'Use a one-time set-up link', returns: meSchema })
  async completeSetup(
    @Body({ schema: setupSchema }) input: Setup,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Me> {
    const admin = await this.setup.complete(input);
    return this.remember(reply, await this.signIns.admit(admin.id, reply.request.ip));
  }

  @Post('auth/sign-in')
  @Endpoint({ access: 'public', summary: 'Sign in and get a cookie', returns: meSchema })
  async signIn(
    @Body({ schema: signInSchema }) input: SignIn,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Me> {
    return this.remember(reply, await this.signIns.signIn(input, reply.request.ip));
  }

  @Post('auth/sign-out')
  @Endpoint({ access: 'public', summary: 'Sign out', returns: z.object({}) })
  async signOut(@Res({ passthrough: true }) reply: FastifyReply): Promise<object> {
    const cookie = reply.request.cookies[SESSION_COOKIE];
    if (cookie) await this.browserSessions.end(SYSTEM, cookie);
    this.cookies.clear(reply, SESSION_COOKIE);
    return {};
  }

  @Get('me')
  @Endpoint({ access: 'signed-in', summary: "Read the caller's rights", returns: meSchema })
  me(@Context() ctx: Ctx): Me {
    return toMe(ctx);
  }

  @Post('me/password')
  @Endpoint({ access: 'signed-in', summary: "Change the caller's password", returns: meSchema })
  async changePassword(
    @Context() ctx: Ctx,
    @Body({ schema: changePasswordSchema }) input: ChangePassword,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Me> {
    return this.remember(reply, await this.signIns.changePassword(ctx, input, reply.request.ip));
  }

  private remember(reply: FastifyReply, signedIn: SignedIn): Me {
    this.cookies.remember(reply, signedIn);
    return toMe(signedIn.ctx);
  }
}
