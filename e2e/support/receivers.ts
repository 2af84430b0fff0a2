import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import {
  sendJson,
  startLoopback,
  type Loopback,
  type Received,
} from '../../apps/api/test/support/loopback.ts';

export interface MailServer extends AsyncDisposable {
  port: number;
  received: { to: string[]; password: string | undefined; source: string }[];
}

export interface Receiver extends Loopback {
  received: Received[];
  /** Of the coming answers. */
  setStatus: (status: number) => void;
}

/** Takes any sign-in, and records its password with each mail. */
export async function startMailServer(): Promise<MailServer> {
  const received: MailServer['received'] = [];
  const server = new SMTPServer({
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ password }, _session, done) => done(null, { user: password }),
    onData: (stream, { envelope, user }, done) => {
      const to = envelope.rcptTo.map(({ address }) => address);
      void text(stream).then((source) => {
        received.push({ to, password: user, source });
        return done();
      });
    },
  });
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');

  return {
    port: (listener.address() as AddressInfo).port,
    received,
    [Symbol.asyncDispose]: () => new Promise((resolve) => server.close(resolve)),
  };
}

/** Answers as Slack does to a posted message, which suits a webhook too. */
export async function startReceiver(): Promise<Receiver> {
  const received: Received[] = [];
  let status = 200;
  const server = await startLoopback((request, response) => {
    received.push(request);
    sendJson(response, { ok: status === 200, channel: 'C0123456789', ts: '1.000100' }, status);
  });

  return {
    ...server,
    received,
    setStatus: (next) => {
      status = next;
    },
  };
}
