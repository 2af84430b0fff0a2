import { Injectable } from '@nestjs/common';
import type { SsoSettings, SsoTest } from '@signalbox/contracts';
import { z } from 'zod';
import {
  Clock,
  conflict,
  Logger,
  MINUTE,
  Problem,
  SYSTEM,
  Vault,
  type Ctx,
} from '../../platform/index.ts';
import { SignInService, type SignedIn } from '../sign-in/sign-in.service.ts';
import { IdentityProvider, newChallenge, type Registration } from './identity-provider.ts';
import { SsoAccounts } from './sso-accounts.ts';
import { SsoSettingsService } from './sso-settings.service.ts';

export const ATTEMPT_LASTS_MS = 15 * MINUTE;

const SEALED_FOR = 'single sign-on attempt';

const attemptSchema = z.object({
  state: z.string(),
  nonce: z.string(),
  codeVerifier: z.string(),
  redirectUri: z.string(),
  issuer: z.string(),
  next: z.string(),
  expiresAt: z.number(),
});
type Attempt = z.infer<typeof attemptSchema>;

/** The browser carries an attempt sealed, so any server can finish what another began. */
@Injectable()
export class SsoSignInService {
  constructor(
    private readonly accounts: SsoAccounts,
    private readonly clock: Clock,
    private readonly logger: Logger,
    private readonly provider: IdentityProvider,
    private readonly settings: SsoSettingsService,
    private readonly signIns: SignInService,
    private readonly vault: Vault,
  ) {}

  async start(next: string): Promise<{ url: string; sealedAttempt: string }> {
    const settings = await this.enabledSettings();
    const attempt: Attempt = {
      ...newChallenge(settings.redirectUri),
      issuer: settings.issuer,
      next,
      expiresAt: this.clock.fromNow(ATTEMPT_LASTS_MS).getTime(),
    };
    const url = await this.provider.authorizationUrl(settings, attempt);
    return { url: url.href, sealedAttempt: this.vault.seal(attempt, SEALED_FOR) };
  }

  async finish(
    answer: URLSearchParams,
    sealedAttempt: string,
    address: string,
  ): Promise<SignedIn & { next: string }> {
    const settings = await this.enabledSettings();
    const attempt = this.open(sealedAttempt);
    if (attempt?.state !== answer.get('state') || attempt.issuer !== settings.issuer) {
      const { origin } = new URL(settings.redirectUri);
      throw new Problem(
        403,
        'SSO_EXPIRED',
        `This sign-in has expired, or did not begin in this browser. Start again from ${origin}.`,
      );
    }

    try {
      const identity = await this.provider.identify(settings, attempt, answer);
      const user = await this.accounts.userFor(identity, settings);
      return { ...(await this.signIns.admitFromProvider(user.id, address)), next: attempt.next };
    } catch (error) {
      // The person sees why, but it is an administrator who can mend it.
      if (error instanceof Problem)
        this.logger.warn('A single sign-on failed', { code: error.code, reason: error.message });
      throw error;
    }
  }

  /** Works while single sign-on is still off. */
  async test(ctx: Ctx): Promise<SsoTest> {
    const settings = await this.settings.withRegistration(ctx);
    try {
      await this.provider.assertAccepts(settings, newChallenge(settings.redirectUri));
      return { ok: true, message: 'The provider answered, and did not object to the client.' };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      return { ok: false, message: error.message };
    }
  }

  private async enabledSettings(): Promise<SsoSettings & Registration> {
    const settings = await this.settings.withRegistration(SYSTEM);
    if (!settings.enabled) throw conflict('SSO_OFF', 'Single sign-on is turned off.');
    return settings;
  }

  /** Undefined for one that is missing, altered or too old. */
  private open(sealedAttempt: string): Attempt | undefined {
    try {
      const attempt = attemptSchema.parse(this.vault.open(sealedAttempt, SEALED_FOR));
      return attempt.expiresAt > this.clock.now().getTime() ? attempt : undefined;
    } catch {
      return undefined;
    }
  }
}
