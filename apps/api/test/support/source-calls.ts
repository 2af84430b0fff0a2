import type { Client } from './client.ts';
import { unique } from './given.ts';
import { Library } from './knowledge.ts';
import { byName } from './loopback.ts';
import type { Call } from './operations.ts';

/** The address rule refuses this source's site, so nothing is fetched. */
export function sourceFields(collectionId: string, loopbackUrl: string) {
  const origin = { type: 'SITE', urls: [byName(loopbackUrl)] };
  return { collectionId, name: unique('source'), origin, pullPolicy: 'NEVER' };
}

export async function sourceCalls(admin: Client, loopbackUrl: string) {
  const library = await Library.create(admin);
  const body = () => sourceFields(library.id, loopbackUrl);
  const fresh = async () => ({ path: { id: (await admin.make('/knowledge/sources', body())).id } });
  const shared = await fresh();

  const calls: Record<string, () => Call | Promise<Call>> = {
    'POST /knowledge/sources': () => ({ body: body() }),
    'GET /knowledge/sources/{id}': () => shared,
    'GET /knowledge/sources/{id}/files': () => shared,
    'PATCH /knowledge/sources/{id}': () => ({ ...shared, body: { name: unique('source') } }),
    'POST /knowledge/sources/{id}/sync': fresh,
    'DELETE /knowledge/sources/{id}': fresh,
  };
  return calls;
}
