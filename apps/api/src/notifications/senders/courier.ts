import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { ChannelTest, JsonObject } from '@signalbox/contracts';
import {
  Clock,
  Credentials,
  Database,
  errorMessage,
  Links,
  Masker,
  Shutdown,
  truncate,
  type Ctx,
} from '../../platform/index.ts';
import { ChannelRow } from '../channels/channel.entity.ts';
import { TEST_NOTICE } from '../notice.ts';
import { EmailSender } from './email-sender.ts';
import { ChannelGoneError, SEND_TIMEOUT_MS, type Sending } from './sender.ts';
import { SlackSender } from './slack-sender.ts';
import { WebhookSender } from './webhook-sender.ts';

export type Parcel = Pick<Sending<never>, 'id' | 'notice' | 'at' | 'receipt'>;

export type Attempt =
  | { ok: true; receipt: JsonObject | null }
  | { ok: false; error: string; isGone: boolean };

/** Makes one attempt to hand a notice to a channel of any kind. */
@Injectable()
export class Courier {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly credentials: Credentials,
    private readonly email: EmailSender,
    private readonly links: Links,
    private readonly masker: Masker,
    private readonly shutdown: Shutdown,
    private readonly slack: SlackSender,
    private readonly webhook: WebhookSender,
  ) {}

  async attempt(channel: ChannelRow, parcel: Parcel): Promise<Attempt> {
    try {
      return { ok: true, receipt: await this.send(channel, parcel) };
    } catch (error) {
      const message = truncate(this.masker.maskText(errorMessage(error)), 500);
      return { ok: false, error: message, isGone: error instanceof ChannelGoneError };
    }
  }

  async test(ctx: Ctx, channelId: string): Promise<ChannelTest> {
    const channel = await this.db.rowById(ctx, ChannelRow, 'channel', channelId);
    const parcel = { id: randomUUID(), notice: TEST_NOTICE, at: this.clock.now(), receipt: null };
    const attempt = await this.attempt(channel, parcel);
    return { ok: attempt.ok, detail: attempt.ok ? 'The test was delivered.' : attempt.error };
  }

  private async send(channel: ChannelRow, parcel: Parcel): Promise<JsonObject | null> {
    const { email, slack, webhook } = channel.settings;
    const sending = {
      ...parcel,
      link: this.links.to(parcel.notice.path),
      channelId: channel.id,
      groupId: channel.groupId,
      credentials: this.credentials.open(channel),
      signal: AbortSignal.any([AbortSignal.timeout(SEND_TIMEOUT_MS), this.shutdown.graceOver]),
    };

    if (slack) return this.slack.send({ ...sending, settings: slack });
    if (email) await this.email.send({ ...sending, settings: email });
    if (webhook) await this.webhook.send({ ...sending, settings: webhook });
    return null;
  }
}
