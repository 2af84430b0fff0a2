import type { Client } from './client.ts';
import { unique, type Given } from './given.ts';
import { activate, manifestOf, OutsideAgent } from './outside.ts';
import type { Sample } from './sample-calls.ts';

/** Valid calls of the routes for rules, manifests and outside agents. */
export async function outsideCalls(admin: Client, given: Given) {
  const { api } = await OutsideAgent.create(admin, { limits: { maxRepeats: 0 } });
  const tool = await given.tool();
  const draft = {
    tools: ['drafted'],
    when: 'input.amount > 5',
    action: 'MODIFY',
    changes: [{ type: 'CAP', field: 'amount', max: 5 }],
  };
  // Switched off, because a spoiled one may be for every tool.
  const newRule = () => ({ ...draft, name: unique('rule'), enabled: false });
  const rule = async () => ({ path: { id: (await admin.make('/rules', newRule())).id } });
  const document = () => manifestOf(unique('declared'), ['a:b']);
  const manifest = async () => ({ path: { id: (await activate(admin, document())).id }, body: {} });
  const call = () => ({ api, body: { tool: tool.name, input: {} } });
  const session = (body: object) => async () => ({
    api,
    path: { id: (await api.make('/gateway/sessions')).id },
    body,
  });

  const calls: Record<string, () => Sample | Promise<Sample>> = {
    'POST /rules': () => ({ body: newRule() }),
    'GET /rules/{id}': rule,
    'GET /rules/{id}/versions': rule,
    'PATCH /rules/{id}': async () => ({ ...(await rule()), body: { reason: 'Changed' } }),
    'DELETE /rules/{id}': rule,
    'POST /rules/try': () => ({ body: { rule: draft, tool: 'drafted', input: { amount: 9 } } }),
    'POST /rules/backtest': () => ({ body: { rule: draft } }),
    'POST /manifests': () => ({ body: document() }),
    'GET /manifests/{id}': async () => ({ path: (await manifest()).path }),
    'POST /manifests/{id}/activate': async () => ({
      path: { id: (await admin.make('/manifests', document())).id },
      body: {},
    }),
    'POST /manifests/{id}/suspend': manifest,
    'POST /manifests/{id}/revoke': manifest,
    'POST /gateway/evaluate': call,
    'POST /gateway/check': call,
    'POST /gateway/execute': call,
    'POST /gateway/sessions': () => ({ api, body: {} }),
    'POST /gateway/sessions/{id}/events': session({
      events: [{ id: '1', type: 'message', role: 'user', text: 'Hello' }],
    }),
    // Terminated, so that no value of `wait` holds the answer.
    'POST /gateway/sessions/{id}/watch': async () => {
      const sample = await session({})();
      await admin.make(`/sessions/${sample.path.id}/terminate`);
      return sample;
    },
    'POST /gateway/sessions/{id}/end': session({}),
  };
  return calls;
}
