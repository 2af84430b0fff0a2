import { Injectable } from '@nestjs/common';
import type { EmailSettings } from '@signalbox/contracts';
import { Reviewers } from '../../access/index.ts';
import { oneLine, Outbound, SYSTEM, truncate } from '../../platform/index.ts';
import type { Notice } from '../notice.ts';
import { SEND_TIMEOUT_MS, type Sending } from './sender.ts';

const MAX_FIELDS = 50;
const MAX_VALUE = 2000;

/** Plain text only, so that an agent's words cannot become markup. The link only shows a page. */
@Injectable()
export class EmailSender {
  constructor(
    private readonly outbound: Outbound,
    private readonly reviewers: Reviewers,
  ) {}

  async send({
    id,
    notice,
    link,
    groupId,
    settings,
    credentials,
  }: Sending<EmailSettings>): Promise<void> {
    const { host, port, security, username, from } = settings;
    const to =
      settings.to.length > 0 ? settings.to : await this.reviewers.emailsIn(SYSTEM, groupId);
    if (to.length === 0)
      throw new Error("Nobody in the channel's group may review, so there is no recipient");

    const { createTransport } = await import('nodemailer');
    const transport = createTransport({
      host: await this.outbound.addressOfRegistered(host),
      port,
      secure: security === 'TLS',
      requireTLS: security === 'STARTTLS',
      ignoreTLS: security === 'NONE',
      tls: { host, ...(/[a-z]$/i.test(host) && { servername: host }) },
      auth: username ? { user: username, pass: credentials.password ?? '' } : undefined,
      connectionTimeout: SEND_TIMEOUT_MS,
      greetingTimeout: SEND_TIMEOUT_MS,
      socketTimeout: SEND_TIMEOUT_MS,
    });
    await transport.sendMail({
      from: { name: 'Signalbox', address: from },
      to: to.map((address) => ({ name: '', address })),
      subject: truncate(oneLine(notice.title), 200),
      text: bodyOf(notice, link),
      messageId: `<${id}@${from.split('@')[1]}>`,
      priority: notice.urgent ? 'high' : 'normal',
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  }
}

/** Our link comes before the agent's text, and each field keeps to one line, so neither can be faked. */
function bodyOf({ text, fields }: Notice, link: string): string {
  const lines = fields
    .slice(0, MAX_FIELDS)
    .map(
      ({ label, value }) =>
        `  ${oneLine(truncate(label, 200))}: ${oneLine(truncate(value, MAX_VALUE))}`,
    );
  if (fields.length > MAX_FIELDS) lines.push(`  …and ${fields.length - MAX_FIELDS} more`);
  return [oneLine(text), '', `Open it in Signalbox: ${link}`, '', ...lines, ''].join('\n');
}
