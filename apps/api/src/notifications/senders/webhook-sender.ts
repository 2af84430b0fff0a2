import { Injectable } from '@nestjs/common';
import type { WebhookSettings } from '@signalbox/contracts';
import { Outbound } from '../../platform/index.ts';
import { NotAcceptedError, postWebhook } from './post-webhook.ts';
import { ChannelGoneError, MAX_ANSWER_BYTES, type Sending } from './sender.ts';
import { signatureHeaders } from './webhook-signature.ts';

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
    await postWebhook(this.outbound, {
      url: new URL(settings.url),
      trust: 'registered',
      headers: signatureHeaders(credentials.secret ?? '', id, body),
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
