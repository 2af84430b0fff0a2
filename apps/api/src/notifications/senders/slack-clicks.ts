import { createHmac, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { Injectable } from '@nestjs/common';
import { idSchema } from '@signalbox/contracts';
import { z } from 'zod';
import {
  Clock,
  Credentials,
  Database,
  jsonOrText,
  Logger,
  MINUTE,
  SECOND,
  SYSTEM,
  unauthenticated,
} from '../../platform/index.ts';
import { ChannelRow } from '../channels/channel.entity.ts';
import { SlackSender } from './slack-sender.ts';

/** A press of one of our buttons that Slack has signed. That proves Slack, not the person. */
export interface SlackClick {
  buttonId: string;
  value: string;
  /** `WORKSPACE/MEMBER`, as it is entered for a user. */
  slackId: string;
  /** Tells the person who clicked, and nobody else. It never fails. */
  reply(text: string): Promise<void>;
}

const MAX_AGE_MS = 5 * MINUTE;
/** Slack wants its answer within three seconds. */
const REPLY_TIMEOUT_MS = 2 * SECOND;

const idText = z.string().regex(/^\w{1,50}$/);
const payloadSchema = z.object({
  user: z.object({ id: idText, team_id: idText.optional() }),
  team: z.object({ id: idText }).nullish(),
  actions: z.tuple([z.object({ action_id: z.string(), value: z.string().optional() })]),
});

@Injectable()
export class SlackClicks {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly credentials: Credentials,
    private readonly logger: Logger,
    private readonly slack: SlackSender,
  ) {}

  /** Undefined for a link button, which Slack reports too although there is nothing to do. */
  async read(body: Buffer, headers: IncomingHttpHeaders): Promise<SlackClick | undefined> {
    const form = new URLSearchParams(body.toString());
    const payload = payloadSchema.safeParse(jsonOrText(form.get('payload') ?? '')).data;
    const [action] = payload?.actions ?? [];
    if (action && action.value === undefined) return undefined;

    // The unproven value only says whose secret to check the signature with.
    const [channelId, ...value] = action?.value?.split(' ') ?? [];
    const id = idSchema.safeParse(channelId).data;
    const channel =
      id && (await this.db.repository(SYSTEM, ChannelRow).findOneBy({ id, disabled: false }));
    const settings = channel ? channel.settings.slack : undefined;
    const credentials = channel ? this.credentials.open(channel) : {};
    if (
      !payload ||
      !action ||
      !settings ||
      !this.isSigned(body, headers, credentials.signingSecret)
    ) {
      throw unauthenticated("This request does not carry Slack's signature for a channel of ours.");
    }

    const { user, team } = payload;
    return {
      buttonId: action.action_id,
      value: value.join(' '),
      // In a shared channel, `team` is the host's workspace and not the member's.
      slackId: `${user.team_id ?? team?.id}/${user.id}`,
      reply: (text) =>
        this.slack
          .whisper(
            { settings, credentials, signal: AbortSignal.timeout(REPLY_TIMEOUT_MS) },
            user.id,
            text,
          )
          .catch((error: unknown) =>
            this.logger.error('A click in Slack could not be answered', error),
          ),
    };
  }

  private isSigned(
    body: Buffer,
    headers: IncomingHttpHeaders,
    secret: string | undefined,
  ): boolean {
    const timestamp = String(headers['x-slack-request-timestamp']);
    const ageMs = Math.abs(this.clock.now().getTime() - Number(timestamp) * SECOND);
    if (!secret || Number.isNaN(ageMs) || ageMs > MAX_AGE_MS) return false;

    const digest = createHmac('sha256', secret)
      .update(`v0:${timestamp}:`)
      .update(body)
      .digest('hex');
    const expected = Buffer.from(`v0=${digest}`);
    const given = Buffer.from(String(headers['x-slack-signature']));
    return given.length === expected.length && timingSafeEqual(given, expected);
  }
}
