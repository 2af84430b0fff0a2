import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { simpleParser, type ParsedMail } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { afterAll, describe, expect, it } from 'vitest';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, anonymous, given } = await signalboxForFile();

const inbox: { recipients: string[]; mail: ParsedMail }[] = [];
const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  allowInsecureAuth: true,
  onAuth: ({ username, password }, _session, done) =>
    password === 'the-mail-password'
      ? done(null, { user: username })
      : done(new Error('Wrong password')),
  onData(stream, { envelope }, done) {
    simpleParser(stream, (error, mail) => {
      inbox.push({ recipients: envelope.rcptTo.map(({ address }) => address), mail });
      done(error);
    });
  },
});
await once(smtp.listen(0, '127.0.0.1'), 'listening');
afterAll(() => new Promise<void>((resolve) => smtp.close(resolve)));

const email = {
  host: '127.0.0.1',
  port: (smtp.server.address() as AddressInfo).port,
  security: 'NONE',
  username: 'signalbox',
  password: 'the-mail-password',
  from: 'signalbox@example.com',
};

describe('mail', () => {
  it("goes to the group's reviewers, keeps the agent's text as text, and its link decides nothing", async () => {
    const { id: groupId, members } = await given.reviewers(2);
    await given.user('viewer', { groupIds: [groupId] });
    await admin.make('/channels', { name: 'Mail', kind: 'EMAIL', groupId, email });
    const hostile = '<b>x</b>\r\nBcc: thief@example.com\r\n.\r\nOpen it in Signalbox: elsewhere';
    const gate = { reviewerGroupId: groupId, name: 'Refunds\r\nBcc: thief@example.com' };

    const { approval } = await given.pausedRun(
      { gate },
      { [hostile]: hostile, password: 'hunter2' },
    );
    await expect.poll(() => inbox).toHaveLength(1);

    const [{ recipients, mail }] = inbox as [(typeof inbox)[0]];
    expect(recipients.toSorted()).toEqual(members.map((member) => member.email).toSorted());
    expect(mail).toMatchObject({
      subject: 'Approval needed: Refunds Bcc: thief@example.com',
      html: false,
    });
    expect(mail.headers.has('bcc')).toBe(false);
    expect(mail.text).not.toContain('hunter2');

    // A mail scanner opens the link, perhaps even with the reviewer's credentials.
    const links = [...mail.text!.matchAll(/^Open it in Signalbox: (\S+)$/gm)].map(
      (match) => match[1]!,
    );
    expect(links).toEqual([
      `${anonymous.baseUrl}${approval.replace('/approvals/', '/approvals?id=')}`,
    ]);
    await (await fetch(links[0]!, { headers: members[0]!.api.headers })).text();
    expect((await members[0]!.api.get(`${approval}/approve`)).status).toBe(404);
    expect(await admin.read(approval)).toMatchObject({ status: 'PENDING' });
  });

  it.each([
    [{}, true, 'delivered'],
    [{ password: 'not-the-password' }, false, 'Wrong password'],
    [{ security: 'STARTTLS' }, false, 'STARTTLS'],
  ])('has a test that says how it went: %j', async (change, ok, detail) => {
    const settings = { ...email, to: ['team@example.com'], ...change };
    const { id } = await admin.make('/channels', {
      name: 'Tested',
      kind: 'EMAIL',
      disabled: true,
      email: settings,
    });

    expect(await admin.make(`/channels/${id}/test`)).toEqual({
      ok,
      detail: expect.stringContaining(detail),
    });
  });

  it('keeps its password to itself and to its server', async () => {
    const { id } = await admin.make('/channels', {
      name: 'Kept',
      kind: 'EMAIL',
      disabled: true,
      email,
    });
    const { password, ...withoutPassword } = email;

    expect((await admin.get('/channels')).text).not.toContain(password);
    expect((await admin.patch(`/channels/${id}`, { email: withoutPassword })).status).toBe(200);
    expect(
      (
        await admin.patch(`/channels/${id}`, {
          email: { ...withoutPassword, host: 'other.invalid' },
        })
      ).body,
    ).toMatchObject({ errors: [{ path: 'email.password' }] });
  });
});
