import { Injectable } from '@nestjs/common';
import type { WebhookSettings } from '@signalbox/contracts';
import { Webhook } from 'standardwebhooks';
import { Outbound, responseText } from '../../platform/index.ts';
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
    const response = await this.outbound.send({
      method: 'POST',
      url: new URL(settings.url),
      trust: 'registered',
      headers: {
        'content-type': 'application/json',
        'webhook-id': id,
        'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
        'webhook-signature': new Webhook(credentials.secret ?? '').sign(id, now, body),
      },
      body,
      signal,
      maxResponseBytes: MAX_ANSWER_BYTES,
    });

    // Only the status counts. The body is read to free the connection.
    await responseText(response).catch(() => undefined);
    if (response.status === 410)
      throw new ChannelGoneError('The receiver answered 410, which asks for no more');
    if (response.status >= 300) throw new Error(`The receiver answered ${response.status}`);
  }
}
