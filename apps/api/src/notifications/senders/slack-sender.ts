import { Injectable } from '@nestjs/common';
import type { JsonObject, SlackSettings } from '@signalbox/contracts';
import { z } from 'zod';
import { jsonOrText, Outbound, responseText } from '../../platform/index.ts';
import { MAX_ANSWER_BYTES, type Sending } from './sender.ts';
import { plainMessage, slackMessage } from './slack-message.ts';

type Connection = Pick<Sending<SlackSettings>, 'settings' | 'credentials' | 'signal'>;

const answerSchema = z.object({
  ok: z.boolean(),
  error: z.string().optional(),
  channel: z.string().optional(),
  ts: z.string().optional(),
});

/** An update notifies nobody, so these are also said aloud in the message's thread. */
const NEEDS_ATTENTION = new Set(['approval.requested', 'approval.reminder', 'approval.escalated']);

/** One message for each subject, which later notices bring up to date. */
@Injectable()
export class SlackSender {
  constructor(private readonly outbound: Outbound) {}

  /** Gives the receipt by which the message can be found again. */
  async send(sending: Sending<SlackSettings>): Promise<JsonObject> {
    const { notice, link, channelId, settings, receipt } = sending;
    const message = slackMessage(notice, link, channelId);
    if (!receipt) {
      const { channel, ts } = await this.call(sending, 'chat.postMessage', {
        channel: settings.channel,
        ...message,
      });
      return { channel: channel ?? settings.channel, ts: ts ?? null };
    }

    await this.call(sending, 'chat.update', { ...receipt, ...message });
    if (NEEDS_ATTENTION.has(notice.event)) {
      const thread = { channel: receipt.channel, thread_ts: receipt.ts, reply_broadcast: true };
      await this.call(sending, 'chat.postMessage', { ...thread, ...plainMessage(notice.title) });
    }
    return receipt;
  }

  /** Only that user sees it. */
  async whisper(connection: Connection, user: string, text: string): Promise<void> {
    await this.call(connection, 'chat.postEphemeral', {
      channel: connection.settings.channel,
      user,
      ...plainMessage(text),
    });
  }

  private async call(
    { settings, credentials, signal }: Connection,
    method: string,
    body: object,
  ): Promise<z.infer<typeof answerSchema>> {
    const response = await this.outbound.send({
      method: 'POST',
      url: new URL(`${settings.apiUrl.replace(/\/+$/, '')}/${method}`),
      trust: 'registered',
      headers: {
        authorization: `Bearer ${credentials.botToken}`,
        'content-type': 'application/json; charset=utf-8',
      },
      body: JSON.stringify(body),
      signal,
      maxResponseBytes: MAX_ANSWER_BYTES,
    });

    // Slack reports most failures with the status 200.
    const answer = answerSchema.safeParse(jsonOrText(await responseText(response))).data;
    if (!answer?.ok)
      throw new Error(`Slack refused ${method}: ${answer?.error ?? `status ${response.status}`}`);
    return answer;
  }
}
