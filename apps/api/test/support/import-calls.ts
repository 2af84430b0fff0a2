import type { Client } from './client.ts';
import { capabilityOf, uploadOf, pasoOf } from './declarations.ts';
import { unique, type Given } from './given.ts';
import type { Sample } from './sample-calls.ts';

/** Valid calls of the routes for imports and agent templates. */
export async function importCalls(admin: Client, given: Given, baseUrl: string) {
  const providerId = await given.provider();
  const auth = { type: 'bearer', env_var: 'TOKEN' };
  const file = () =>
    uploadOf(pasoOf(unique('api'), baseUrl, [capabilityOf(unique('read'))], { auth }));
  const imported = async () => ({ path: { id: (await admin.make('/imports', file())).id } });

  const calls: Record<string, () => Sample | Promise<Sample>> = {
    'POST /imports': () => ({ body: file() }),
    'GET /imports/{id}': imported,
    'PATCH /imports/{id}': async () => ({ ...(await imported()), body: { baseUrl } }),
    'DELETE /imports/{id}': imported,
    'POST /agent-templates/{id}/agents': () => ({
      path: { id: 'web_agent' },
      body: { id: unique('templated'), providerId, model: 'm', baseUrl },
    }),
  };
  return calls;
}
