import type { Client } from './client.ts';
import { unique } from './given.ts';
import type { ToolServer } from './tool-server.ts';

/** A webhook channel on the test's own server, and what it has been sent. */
export async function listeningChannel(admin: Client, tools: ToolServer, fields: object = {}) {
  const name = unique('hook');
  const requests = tools.route(name);
  const webhook = { url: `${tools.url}/${name}` };
  const { id } = await admin.make('/channels', { name, kind: 'WEBHOOK', webhook, ...fields });
  return {
    id: id as string,
    heard: () => requests.map(({ body }) => JSON.parse(body)),
    /** Deliveries are stored with their cause, so this is complete at once. */
    queuedEvents: async () =>
      (await admin.readAll(`/deliveries?channelId=${id}`)).map(({ event }) => event).toReversed(),
  };
}
