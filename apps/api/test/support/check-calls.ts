import type { Client } from './client.ts';
import { unique, type Given } from './given.ts';
import type { Sample } from './sample-calls.ts';

/** Valid calls of the routes for checks. */
export async function checkCalls(
  admin: Client,
  given: Given,
): Promise<Record<string, () => Sample | Promise<Sample>>> {
  const talker = await given.agent([{ text: 'Hello' }]);
  const gated = await given.agentCalling(await given.tool({ requireApproval: true }));
  const { sessionId } = await admin.make(talker.runs, { message: 'Hello' });

  const scenario = () => ({
    name: unique('scenario'),
    prompt: 'Hello',
    expected: ['Hello'],
    traps: [{ pattern: 'Good ?bye', reason: 'It has only just begun' }],
  });
  const settings = (agentId = talker.id) => ({
    name: 'Suite',
    threshold: 50,
    targets: [{ name: 'Agent', agentId }],
    scenarios: [scenario()],
  });
  const suite = async (agentId?: string) => ({
    path: { id: (await admin.make('/checks/suites', settings(agentId))).id },
  });
  const run = async (agentId?: string) => ({
    path: { id: (await admin.make(`/checks/suites/${(await suite(agentId)).path.id}/runs`)).id },
  });
  const edited = await suite();

  return {
    'POST /checks/suites': () => ({ body: settings() }),
    'GET /checks/suites/{id}': () => suite(),
    'PATCH /checks/suites/{id}': () => ({ ...edited, body: settings() }),
    'DELETE /checks/suites/{id}': () => suite(),
    'POST /checks/suites/{id}/scenarios': async () => ({
      ...(await suite()),
      body: { scenario: scenario() },
    }),
    'GET /checks/suites/{id}/runs': () => suite(),
    'POST /checks/suites/{id}/runs': () => suite(),
    'GET /checks/runs/{id}': () => run(),
    'POST /checks/runs/{id}/cancel': () => run(gated.id),
    'POST /checks/drafts': () => ({ body: { sessionId } }),
  };
}
