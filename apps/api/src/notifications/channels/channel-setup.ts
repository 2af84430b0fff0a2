import type { ChannelKind, UpdateChannel } from '@signalbox/contracts';
import { invalid, type CredentialSet } from '../../platform/index.ts';
import { newWebhookSecret } from '../senders/webhook-signature.ts';
import type { ChannelRow } from './channel.entity.ts';

export interface Setup {
  settings: ChannelRow['settings'];
  credentials: CredentialSet;
}

type Input = Pick<UpdateChannel, 'email' | 'slack' | 'webhook'>;

const FIELD_OF = { EMAIL: 'email', SLACK: 'slack', WEBHOOK: 'webhook' } as const;

/**
 * Splits what was entered into settings and credentials. A stored credential is kept only while
 * its server stays the same, or a change of address would be a way to read it.
 */
export function setUp(kind: ChannelKind, input: Input, stored: Setup | undefined): Setup {
  const own = FIELD_OF[kind];
  const foreign = Object.values(FIELD_OF).find((field) => field !== own && input[field]);
  if (foreign) throw invalid(foreign, `Not for a channel of the kind ${kind}`);

  if (input.email) return setUpEmail(input.email, stored);
  if (input.slack) return setUpSlack(input.slack, stored);
  if (input.webhook) return setUpWebhook(input.webhook, stored);
  if (!stored) throw invalid(own, 'Required');
  return stored;
}

function setUpEmail(
  { password: given, ...email }: NonNullable<Input['email']>,
  stored: Setup | undefined,
): Setup {
  if (!email.username) return { settings: { email }, credentials: {} };

  const { host, port, security } = stored?.settings.email ?? {};
  const isSameServer = host === email.host && port === email.port && security === email.security;
  const password = given || (isSameServer && stored?.credentials.password);
  if (!password)
    throw invalid('email.password', 'Required with a user name, and again for another server');
  return { settings: { email }, credentials: { password } };
}

function setUpSlack(input: NonNullable<Input['slack']>, stored: Setup | undefined): Setup {
  const slack = { channel: input.channel, apiUrl: input.apiUrl };
  const isSameServer = stored?.settings.slack?.apiUrl === slack.apiUrl;
  const botToken = input.botToken ?? (isSameServer ? stored?.credentials.botToken : undefined);
  const signingSecret = input.signingSecret ?? stored?.credentials.signingSecret;

  if (!botToken)
    throw invalid(
      'slack.botToken',
      stored ? 'Required again, since the apiUrl has changed' : 'Required',
    );
  if (!signingSecret) throw invalid('slack.signingSecret', 'Required');
  return { settings: { slack }, credentials: { botToken, signingSecret } };
}

function setUpWebhook(
  { url, newSecret }: NonNullable<Input['webhook']>,
  stored: Setup | undefined,
): Setup {
  const kept = newSecret ? undefined : stored?.credentials.secret;
  const secret = kept ?? newWebhookSecret();
  return { settings: { webhook: { url } }, credentials: { secret } };
}
