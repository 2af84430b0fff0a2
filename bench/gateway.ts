import { Pool } from 'undici';
import type { Client } from '../apps/api/test/support/client.ts';
import { runSql } from '../apps/api/test/support/install.ts';
import { OutsideAgent } from '../apps/api/test/support/outside.ts';
import type { GatewayAnswer } from '../packages/contracts/src/index.ts';
import { compare, compareRates, MANY_SAMPLES, miss, timed, type Work } from './compare.ts';
import type { Stage } from './stage.ts';

const RULES = 100;
const CONNECTIONS = 32;
const BATCH_SIZES = [100, 500];
const BATCH_CONNECTIONS = 4;

/** The fields of the answers that are looked at. */
type Answer = Pick<GatewayAnswer, 'action' | 'results'> & { ok: boolean; accepted: number };
type Post = (path: string, body: object) => Promise<Answer>;

/** Leaner than `fetch`, whose own cost would flatter every ratio. */
function posting({ baseUrl, headers }: Client, resources: AsyncDisposableStack): Post {
  const pool = resources.adopt(new Pool(baseUrl, { connections: CONNECTIONS }), (open) =>
    open.close(),
  );
  return async (path, body) => {
    const answer = await pool.request({
      method: 'POST',
      path: `/api/v1${path}`,
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    const text = await answer.body.text();
    if (answer.statusCode !== 200)
      throw new Error(`${path} answered ${answer.statusCode}: ${text}`);
    return JSON.parse(text) as Answer;
  };
}

/** All are for a refund, and one in ten for any other tool. None fires. */
async function addRules(admin: Client): Promise<void> {
  const conditions = [
    (n: number) => `input.amount > ${10_000 + n}`,
    (n: number) => `has(input.note) && input.note.contains("word ${n}")`,
    (n: number) => `input.currency in ["X${n}", "Y${n}"] && agent.id != "trusted"`,
    (n: number) => `input.note.startsWith("${n}") || session.costUsd > ${n + 1}`,
  ];
  for (let n = 0; n < RULES; n++) {
    await admin.make('/rules', {
      name: `Rule ${n}`,
      tools: [n % 10 === 0 ? '*' : 'refund_*'],
      when: conditions[n % conditions.length]?.(n),
      action: ['BLOCK', 'ESCALATE', 'AUDIT'][n % 3],
    });
  }
}

export async function measureChecks(
  { admin, databaseUrl }: Stage,
  floor: Client,
  resources: AsyncDisposableStack,
): Promise<void> {
  await addRules(admin);
  const toFloor = posting(floor, resources);
  const toGateway = posting((await OutsideAgent.create(admin)).api, resources);
  let sent = 0;
  let allowed = 0;
  const callOf = (connection: number, tool = 'refund_order'): object => ({
    tool,
    input: { order: ++sent, amount: 40, currency: 'EUR', note: 'The parcel arrived damaged' },
    sessionId: `session-${connection}`,
    callId: `call-${sent}`,
  });

  const insert: Work = async (connection) =>
    Number((await toFloor('/floor', callOf(connection))).ok);
  const checking =
    (tool: string, rules: number): Work =>
    async (connection) => {
      const { action, results } = await toGateway('/gateway/check', callOf(connection, tool));
      if (action !== 'ALLOW' || results.length !== rules)
        throw new Error(`A check gave ${action}.`);
      allowed++;
      return 1;
    };
  const works = {
    'Floor: one committed insert': insert,
    'Check, 10 of 100 rules for its tool': checking('look_up_order', RULES / 10),
    'Check, all 100 for its tool': checking('refund_order', RULES),
  };

  console.log(`Requests at ${CONNECTIONS} connections`);
  await compareRates({ connections: CONNECTIONS, minShare: 1 / 3 }, works);
  console.log('Latency at one connection');
  const measures = Object.entries(works).map(
    ([name, work]) => [name, timed(() => work(0))] as const,
  );
  await compare(3, Object.fromEntries(measures), MANY_SAMPLES);

  const [{ count }] = (await runSql(
    databaseUrl,
    `SELECT count(*) FROM ledger_events WHERE type = 'tool.requested'`,
  )) as [{ count: string }];
  if (Number(count) !== allowed)
    miss(`${allowed} calls were allowed, but ${count} are in the ledger.`);
}

export async function measureIntake(
  { admin }: Stage,
  floor: Client,
  resources: AsyncDisposableStack,
): Promise<void> {
  const toFloor = posting(floor, resources);
  const toGateway = posting((await OutsideAgent.create(admin)).api, resources);
  let sent = 0;

  for (const length of BATCH_SIZES) {
    const batch = (): object => ({ events: Array.from({ length }, () => eventOf(++sent)) });
    console.log(`Events in batches of ${length}, at ${BATCH_CONNECTIONS} connections`);
    await compareRates(
      { connections: BATCH_CONNECTIONS, minShare: 1 / 2 },
      {
        'Floor: multi-row inserts': async (connection) =>
          (await toFloor(`/floor/intake-${connection}/events`, batch())).accepted,
        'Event intake': async (connection) =>
          (await toGateway(`/gateway/sessions/intake-${connection}/events`, batch())).accepted,
      },
    );
  }
}

/** In turn a message, a priced model call and a span. Each is one row of the ledger. */
function eventOf(n: number): object {
  const id = `event-${n}`;
  const text = `The customer asks about order ${n}, whose parcel arrived late and damaged, and wants a refund of the full price.`;
  const span = { id, parentId: 'root' };
  const usage = { inputTokens: 1200, outputTokens: 80 };
  return [
    { id, type: 'message', role: 'user', text },
    { id, type: 'model', model: 'gpt-4o-mini', provider: 'openai', text, usage, span },
    { id, type: 'span', kind: 'CHAIN', name: 'summarise', output: text, span },
  ][n % 3] as object;
}
