import type { Client } from './client.ts';
import type { Sample } from './sample-calls.ts';

/** Valid calls of the routes for memories. */
export function memoryCalls(admin: Client): Record<string, () => Sample | Promise<Sample>> {
  const body = { content: 'I take my tea without milk' };
  const memory = async () => ({ path: { id: (await admin.make('/memories', body)).id } });

  return {
    'POST /memories': () => ({ body }),
    'POST /memories/optimize': () => ({}),
    'GET /memories/{id}': memory,
    'DELETE /memories/{id}': memory,
    'DELETE /memories': () => ({}),
  };
}
