import type { Schedule } from '@signalbox/contracts';
import type { Client } from '../support/client.ts';
import { Library } from '../support/knowledge.ts';
import { OutsideAgent } from '../support/outside.ts';
import { PROPOSED_AMOUNT, type StandIns } from './stand-ins.ts';

const TOOLS = {
  lookup: { idempotent: true },
  charge: {},
  refund: { requireApproval: true },
  /** Nobody answers its requests, so they expire. */
  wire: { gate: { timeoutSeconds: 2 } },
  /** It has no gate of its own, but is called only after the workflow's. */
  ship: {},
};

export const IDEMPOTENT_TOOLS = ['lookup'];
export const GATED_TOOLS = ['refund', 'wire', 'ship'];
export const SCHEDULE_INTERVAL_MS = 4000;

export interface Scenery {
  agentRuns: string;
  workflowRuns: string;
  outsideKey: string;
  collectionId: string;
  /** As they were made, so each has its first due time. */
  schedules: Schedule[];
}

/** Sets up, through the API, all that the work needs. */
export async function buildScenery(
  admin: Client,
  standIns: StandIns,
  resources: AsyncDisposableStack,
): Promise<Scenery> {
  const { given, embedding } = await standIns.start(admin, resources);
  const tools = [];
  for (const [name, fields] of Object.entries(TOOLS))
    tools.push(await given.tool({ name, handle: standIns.tool(name), ...fields }));
  const agent = await given.agent(standIns.script, { tools });

  const call = { ticket: '{{ input.ticket }}', amount: PROPOSED_AMOUNT };
  const workflow = await admin.make('/workflows', {
    name: 'Fulfilment',
    steps: [
      { type: 'TOOL', tool: 'charge', arguments: call },
      { type: 'APPROVAL' },
      { type: 'AGENT', agentId: agent.id, action: '{{ input.ticket }} lookup' },
      { type: 'TOOL', tool: 'ship', arguments: call },
    ],
  });
  const outside = await OutsideAgent.create(admin);
  const library = await Library.create(admin, { ...embedding, chunkSize: 16, chunkOverlap: 0 });

  const schedules = [];
  for (const catchUp of ['NONE', 'LATEST', 'ALL']) {
    schedules.push(
      await admin.make('/schedules', {
        name: `Catches up ${catchUp}`,
        targetType: 'AGENT',
        targetId: agent.id,
        cronExpression: `@every ${SCHEDULE_INTERVAL_MS / 1000}s`,
        inputTemplate: `due-${catchUp}-{{datetime}} charge`,
        allowConcurrent: catchUp === 'ALL',
        catchUp,
      }),
    );
  }

  return {
    agentRuns: agent.runs,
    workflowRuns: `/workflows/${workflow.id}/run`,
    outsideKey: outside.key,
    collectionId: library.id,
    schedules,
  };
}
