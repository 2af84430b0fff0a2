import { Body, Controller, Delete, Get, Patch, Post, Res } from '@nestjs/common';
import {
  finishSsoSchema,
  ssoFinishedSchema,
  ssoSettingsSchema,
  ssoStartedSchema,
  ssoTestSchema,
  startSsoSchema,
  updateSsoSettingsSchema,
  userSchema,
  type FinishSso,
  type SsoFinished,
  type SsoSettings,
  type SsoStarted,
  type SsoTest,
  type StartSso,
  type UpdateSsoSettings,
  type User,
} from '@signalbox/contracts';
import type { FastifyReply } from 'fastify';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { Cookies } from '../sign-in/cookies.ts';
import { toMe } from '../sign-in/me.ts';
import { SsoAccounts } from './sso-accounts.ts';
import { SsoSettingsService } from './sso-settings.service.ts';
import { ATTEMPT_LASTS_MS, SsoSignInService } from './sso-sign-in.service.ts';

const ATTEMPT_COOKIE = 'signalbox_sso';

@Controller()
export class SsoController {
  constructor(
    private readonly accounts: SsoAccounts,
    private readonly cookies: Cookies,
    private readonly settings: SsoSettingsService,
    private readonly signIns: SsoSignInService,
  ) {}

  @Get('sso')
  @Endpoint({
    access: 'access:manage',
    summary: 'Read the settings of single sign-on',
    returns: ssoSettingsSchema,
  })
  get(@Context() ctx: Ctx): Promise<SsoSettings> {
    return this.settings.get(ctx);
  }

  @Patch('sso')
  @Endpoint({
    access: 'access:manage',
    summary: 'Change the settings of single sign-on, which needs every permission',
    returns: ssoSettingsSchema,
  })
  update(
    @Context() ctx: Ctx,
    @Body({ schema: updateSsoSettingsSchema }) input: UpdateSsoSettings,
  ): Promise<SsoSettings> {
    return this.settings.update(ctx, input);
  }

  @Post('sso/test')
  @Endpoint({
    access: 'access:manage',
    summary: 'Try the stored settings against the provider',
    returns: ssoTestSchema,
  })
  test(@Context() ctx: Ctx): Promise<SsoTest> {
    return this.signIns.test(ctx);
  }

  @Delete('users/:id/sso-link')
  @Endpoint({
    access: 'access:manage',
    summary: "Unlink a user from the provider's identity",
    returns: userSchema,
  })
  unlink(@Context() ctx: Ctx, @Uuid('user') id: string): Promise<User> {
    return this.accounts.unlink(ctx, id);
  }

  @Post('auth/sso/start')
  @Endpoint({ access: 'public', summary: 'Begin a single sign-on', returns: ssoStartedSchema })
  async start(
    @Body({ schema: startSsoSchema }) { next = '/' }: StartSso,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SsoStarted> {
    const { url, sealedAttempt } = await this.signIns.start(next);
    this.cookies.set(reply, ATTEMPT_COOKIE, sealedAttempt, ATTEMPT_LASTS_MS);
    return { url };
  }

  @Post('auth/sso/finish')
  @Endpoint({
    access: 'public',
    summary: "Trade the provider's answer for a cookie",
    returns: ssoFinishedSchema,
  })
  async finish(
    @Body({ schema: finishSsoSchema }) { query }: FinishSso,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SsoFinished> {
    const { cookies, ip } = reply.request;
    const attempt = cookies[ATTEMPT_COOKIE] ?? '';
    const signedIn = await this.signIns.finish(new URLSearchParams(query), attempt, ip);
    this.cookies.remember(reply, signedIn);
    this.cookies.clear(reply, ATTEMPT_COOKIE);
    return { me: toMe(signedIn.ctx), next: signedIn.next };
  }
}
