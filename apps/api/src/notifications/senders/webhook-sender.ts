import { Injectable } from '@nestjs/common';
import type { WebhookSettings } from '@signalbox/contracts';
import { Webhook } from 'standardwebhooks';
import { Outbound } from '../../platform/index.ts';
import { NotAcceptedError, postWebhook } from './post-webhook.ts';
import { ChannelGoneError, MAX_ANSWER_BYTES, type Sending } from './sender.ts';

/** Signs by the Standard Webhooks rules. */
@Injectable()
export class WebhookSender {
  constructor(private readonly outbound: Outbound) {}

  async send({
    id,
    notice,
    at,
    link,
    settings,
    credentials,
    signal,
  }: Sending<WebhookSettings>): Promise<void> {
    const body = JSON.stringify({
      type: notice.event,
      timestamp: at,
      data: { ...notice.data, url: link },
    });
    // Each attempt is signed afresh, because receivers refuse an old timestamp.
    const now = new Date();
    await postWebhook(this.outbound, {
      url: new URL(settings.url),
      trust: 'registered',
      headers: {
        'webhook-id': id,
        'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
        'webhook-signature': new Webhook(credentials.secret ?? '').sign(id, now, body),
      },
      body,
      signal,
      maxResponseBytes: MAX_ANSWER_BYTES,
    }).catch((error: unknown) => {
      if (error instanceof NotAcceptedError && error.status === 410)
        throw new ChannelGoneError('The receiver answered 410, which asks for no more');
      throw error;
    });
  }
}
