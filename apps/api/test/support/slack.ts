import { createHmac } from 'node:crypto';
import { sendJson, startLoopback } from './loopback.ts';

export const SIGNING_SECRET = 'the-signing-secret';

/** The request that Slack sends when a member of the workspace T1 presses a button. */
export function signedClick(
  button: object,
  userId: string,
  { secret = SIGNING_SECRET, at = Date.now() } = {},
) {
  const payload = {
    type: 'block_actions',
    team: { id: 'T1' },
    user: { id: userId },
    actions: [button],
  };
  const body = new URLSearchParams({ payload: JSON.stringify(payload) }).toString();
  const timestamp = String(Math.floor(at / 1000));
  const digest = createHmac('sha256', secret).update(`v0:${timestamp}:${body}`).digest('hex');
  const headers = {
    'content-type': 'application/x-www-form-urlencoded',
    'x-slack-request-timestamp': timestamp,
    'x-slack-signature': `v0=${digest}`,
  };
  return { body, headers };
}

/** Stands in for Slack's Web API, and keeps the messages as a channel would show them. */
export async function startSlack() {
  const messages: any[] = [];
  const whispers: { user: string; text: string }[] = [];
  const refusals: string[] = [];

  const server = await startLoopback(({ url, headers, body }, response) => {
    const error =
      headers.authorization === 'Bearer the-bot-token' ? refusals.shift() : 'invalid_auth';
    if (error) return sendJson(response, { ok: false, error });

    const message = JSON.parse(body);
    if (url === '/chat.postEphemeral') whispers.push(message);
    if (url === '/chat.update') messages[Number(message.ts)] = message;
    if (url === '/chat.postMessage') messages.push(message);
    return sendJson(response, {
      ok: true,
      channel: message.channel,
      ts: String(messages.length - 1),
    });
  });
  return { ...server, messages, whispers, refusals };
}
