import type { Client } from './client.ts';
import { unique, type Given } from './given.ts';
import type { Sample } from './sample-calls.ts';

/** Valid calls of the routes for guidelines, and for the versions of an agent's instructions. */
export async function guidelineCalls(admin: Client, given: Given) {
  const body = () => ({
    name: unique('guideline'),
    library: 'Samples',
    section: 'Tone',
    lines: ['Use at most {words} words.'],
    variables: { words: 80 },
    conflictsWith: ['Long answers'],
    stacks: { chat: ['Use one sentence.'] },
    match: { reader: ['customer'] },
    weight: 1,
    scope: 'replies/**',
    docs: [{ source: 'handbook', paths: ['tone.md'] }],
    tags: ['style'],
    relations: [{ target: 'Greetings', description: 'They count too' }],
  });
  const guideline = async () => ({ path: { id: (await admin.make('/guidelines', body())).id } });
  const { id: chosen } = (await guideline()).path;
  const { id: agentId } = await given.agent([]);
  const version = () => ({ path: { id: agentId, version: '1' } });

  const calls: Record<string, () => Sample | Promise<Sample>> = {
    'POST /guidelines': () => ({ body: body() }),
    'GET /guidelines/{id}': guideline,
    'PATCH /guidelines/{id}': async () => ({ ...(await guideline()), body: body() }),
    'DELETE /guidelines/{id}': guideline,
    'POST /guidelines/compose': () => ({
      body: { include: [chosen], dimensions: { reader: 'customer' }, variables: { words: 40 } },
    }),
    'PATCH /guidelines/outline': () => ({
      body: { sections: ['Tone'], defaults: { reader: 'customer' } },
    }),
    'GET /agents/{id}/instructions/{version}': version,
    'POST /agents/{id}/instructions/{version}/restore': version,
  };
  return calls;
}
