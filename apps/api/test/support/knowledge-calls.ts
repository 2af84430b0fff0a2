import type { Client } from './client.ts';
import { unique, type Given } from './given.ts';
import { formOf, Library } from './knowledge.ts';
import { byName } from './loopback.ts';
import type { Call } from './operations.ts';

/** Valid calls of the knowledge routes. The address rule refuses their page, so nothing is fetched. */
export async function knowledgeCalls(admin: Client, given: Given, loopbackUrl: string) {
  const url = byName(loopbackUrl);
  const library = await Library.create(admin);
  const [indexed] = await library.add({ 'leave.txt': 'Staff get 25 days of leave.' });
  const agent = await given.agent([]);
  const question = { query: 'leave', answers: [{ documentId: indexed.id, passage: 'leave' }] };
  await admin.make(`${library.path}/questions`, question);

  const settings = () => ({ name: unique('collection'), labels: [], chunkSize: 100 });
  const shared = { path: { id: library.id } };
  const empty = async () => ({ path: { id: (await Library.create(admin)).id, agentId: agent.id } });
  const document = { path: { id: indexed.id } };
  const failed = async () => ({
    path: { id: (await library.add({ [unique('empty')]: '' }))[0].id },
  });

  const calls: Record<string, () => Call | Promise<Call>> = {
    'POST /knowledge/collections': () => ({ body: settings() }),
    'GET /knowledge/collections/{id}': () => shared,
    'PATCH /knowledge/collections/{id}': async () => ({ ...(await empty()), body: settings() }),
    'DELETE /knowledge/collections/{id}': empty,
    'POST /knowledge/collections/{id}/rebuild': empty,
    'DELETE /knowledge/collections/{id}/rebuild': async () => {
      const stuck = await Library.create(admin);
      await stuck.add({ 'note.txt': 'A note.' });
      // The scripted model has no embeddings, so this rebuild fails and stays.
      await admin.patch(stuck.path, {
        embeddingProviderId: await given.provider(),
        embeddingModel: 'none',
      });
      await stuck.rebuilt();
      return { path: { id: stuck.id } };
    },
    'PUT /knowledge/collections/{id}/agents/{agentId}': empty,
    'DELETE /knowledge/collections/{id}/agents/{agentId}': empty,
    'GET /knowledge/collections/{id}/questions': () => shared,
    'POST /knowledge/collections/{id}/questions': () => ({ ...shared, body: question }),
    'DELETE /knowledge/collections/{id}/questions/{questionId}': async () => ({
      path: {
        id: library.id,
        questionId: (await admin.make(`${library.path}/questions`, question)).id,
      },
    }),
    'GET /knowledge/collections/{id}/evaluations': () => shared,
    'POST /knowledge/collections/{id}/evaluations': () => ({ ...shared, body: {} }),
    'GET /knowledge/search': () => ({ query: 'query=leave' }),
    'POST /knowledge/search': () => ({ body: { query: 'leave' } }),
    'POST /knowledge/upload': () => ({
      body: formOf({ collectionId: library.id }, { [unique('empty')]: '' }),
    }),
    'POST /knowledge/urls': () => ({
      body: { collectionId: library.id, url: `${url}/${unique('page')}` },
    }),
    'POST /agents/{id}/knowledge/load': () => ({
      path: { id: agent.id },
      body: { url: `${url}/${unique('page')}` },
    }),
    'GET /knowledge/{id}': () => document,
    'GET /knowledge/{id}/text': () => document,
    'GET /knowledge/{id}/chunks': () => document,
    'GET /knowledge/{id}/download': () => document,
    'PATCH /knowledge/{id}': async () => ({ ...(await failed()), body: { labels: [] } }),
    'POST /knowledge/{id}/retry': failed,
    'DELETE /knowledge/{id}': failed,
  };
  return calls;
}
