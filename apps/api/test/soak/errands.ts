import type { Client } from '../support/client.ts';
import { formOf } from '../support/knowledge.ts';
import type { Caller } from './caller.ts';
import type { Dice } from './dice.ts';
import type { Journal } from './journal.ts';
import type { Scenery } from './scenery.ts';
import { PROPOSED_AMOUNT } from './stand-ins.ts';

export interface Surroundings {
  caller: Caller;
  journal: Journal;
  scenery: Scenery;
}

/** One piece of work, as a user's program would do it. It notes all that the API acknowledges. */
type Errand = (ticket: string, dice: Dice, around: Surroundings) => Promise<void>;

const run: Errand = async (ticket, dice, { caller, journal, scenery }) => {
  const tools = dice.pick(['charge', 'lookup charge', 'charge lookup', 'refund charge', 'wire']);
  const message = `${ticket} ${tools}`;
  const route = dice.pick([scenery.agentRuns, `${scenery.agentRuns}/background`]);
  const { runId, sessionId, status } = await caller.ask((api) =>
    api.post(route, { message }, { 'idempotency-key': ticket }),
  );

  journal.receipts.push({ sessionId, type: 'message.user', data: { runId, text: message } });
  if (status === 'COMPLETED')
    journal.receipts.push({ sessionId, type: 'run.finished', data: { runId, status } });
  await caller.watch(sessionId);
};

const workflow: Errand = async (ticket, _dice, { caller, journal, scenery }) => {
  const { runId, sessionId } = await caller.ask((api) =>
    api.post(scenery.workflowRuns, { input: { ticket } }, { 'idempotency-key': ticket }),
  );
  journal.receipts.push({ sessionId, type: 'run.started', data: { runId } });
  await caller.watch(sessionId);
};

const gateway: Errand = async (ticket, dice, { caller, journal, scenery }) => {
  const sessionId = ticket;
  const ask = (send: Parameters<Caller['ask']>[0]) =>
    caller.ask((api: Client) => send(api.withKey(scenery.outsideKey)));
  const post = (path: string, body: object) => ask((api) => api.post(`/gateway${path}`, body));

  const texts = [1, 2, 3].map((number) => `${ticket} says ${number}`);
  await post(`/sessions/${sessionId}/events`, {
    events: texts.map((text) => ({ id: text, type: 'message', role: 'user', text })),
  });
  for (const text of texts)
    journal.receipts.push({ sessionId, type: 'message.user', data: { text } });

  const input = { ticket, amount: PROPOSED_AMOUNT };
  const checked = await post('/check', { tool: 'search', input, sessionId, callId: 'checked' });
  journal.receipts.push({
    sessionId,
    type: 'tool.requested',
    data: { actionId: checked.actionId },
  });

  const tool = dice.pick(['charge', 'lookup', 'refund']);
  const call = { tool, input, sessionId, callId: 'executed' };
  let answer = await post('/execute', call);
  while (answer.action === 'ESCALATE') {
    const { approvalId } = answer;
    journal.receipts.push({ sessionId, type: 'approval.requested', data: { approvalId } });
    await ask((api) => api.get(`/approvals/${approvalId}?wait=60`));
    answer = await post('/execute', { ...call, approvalId });
  }
  const { actionId, outcome: status } = answer;
  if (status !== null)
    journal.receipts.push({ sessionId, type: 'tool.finished', data: { actionId, status } });

  await post(`/sessions/${sessionId}/end`, {});
  journal.receipts.push({ sessionId, type: 'run.finished', data: { status: 'COMPLETED' } });
};

const upload: Errand = async (ticket, dice, { caller, journal, scenery }) => {
  // Each line is a chunk, and sixteen are embedded at a time.
  const lines = Array.from(
    { length: dice.between(3, 50) },
    (_unused, number) => `In ${ticket} this is the line number ${number}.`,
  );
  const form = formOf(
    { collectionId: scenery.collectionId },
    { [`${ticket}.txt`]: lines.join('\n\n') },
  );
  const { documents } = await caller.ask((api) => api.post('/knowledge/upload', form));
  const documentId = documents[0].id;
  journal.uploads.push({ ticket, documentId, lines, at: Date.now() });

  const read = () => caller.ask((api) => api.get(`/knowledge/${documentId}`));
  while ((await read()).status === 'PROCESSING') await caller.pause(2000);
};

/** In the order in which they take turns. */
export const ERRANDS = Object.entries({ run, gateway, workflow, upload }).concat([['run', run]]);
