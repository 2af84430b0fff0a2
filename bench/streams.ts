import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { createParser } from 'eventsource-parser';
import { Agent, request } from 'undici';
import type { Client } from '../apps/api/test/support/client.ts';
import { OutsideAgent } from '../apps/api/test/support/outside.ts';
import { miss, quantile, rounded } from './compare.ts';
import type { Stage } from './stage.ts';

const STREAMS = 1000;
const VIEWERS = 20;
const SECONDS = 15;
const MAX_P95_MS = 100;
/** An event that takes longer than this is counted as lost. */
const PATIENCE_MS = 10_000;

const AUDIENCES = [
  { name: 'A session for each stream', sessions: STREAMS, eventsPerSecond: 50 },
  { name: 'Ten streams on each session', sessions: STREAMS / 10, eventsPerSecond: 50 },
  { name: 'All on one session', sessions: 1, eventsPerSecond: 2 },
];
type Audience = (typeof AUDIENCES)[number];

/** From an agent sending an event until each open tab that shows its session has it. */
export async function measureStreams({ admin, given }: Stage): Promise<void> {
  const viewers: Client[] = [];
  while (viewers.length < VIEWERS) viewers.push((await given.user('operator')).api);

  const rows: Record<string, object> = {};
  for (const audience of AUDIENCES) {
    const { name, sessions, eventsPerSecond } = audience;
    const delays = await delaysOf(audience, await OutsideAgent.create(admin), viewers);
    const p95 = quantile(delays, 0.95);
    rows[name] = {
      'events a second': eventsPerSecond,
      arrivals: delays.length,
      'median ms': rounded(quantile(delays, 0.5)),
      'p95 ms': rounded(p95),
    };
    if (delays.length !== (SECONDS * eventsPerSecond * STREAMS) / sessions)
      miss(`"${name}": not every event reached each of its streams once.`);
    if (!(p95 <= MAX_P95_MS)) miss(`"${name}" takes over ${MAX_P95_MS} ms at p95.`);
  }
  console.log(`An event's way to ${STREAMS} open streams`);
  console.table(rows);
}

async function delaysOf(
  { sessions, eventsPerSecond }: Audience,
  agent: OutsideAgent,
  viewers: Client[],
): Promise<number[]> {
  const sessionOf = (number: number): string => `${agent.id}-${number % sessions}`;
  const report = (number: number, text: string): Promise<unknown> =>
    agent.api.make(`/gateway/sessions/${sessionOf(number)}/events`, {
      events: [{ id: randomUUID(), type: 'message', role: 'user', text }],
    });
  for (let number = 0; number < sessions; number++) await report(number, 'Hello');

  await using resources = new AsyncDisposableStack();
  const dispatcher = resources.adopt(new Agent(), (open) => open.destroy());
  const delays: number[] = [];
  const onData = (data: string): void => {
    const sentAt = /Sent at ([\d.]+)/.exec(data)?.[1];
    if (sentAt) delays.push(performance.now() - Number(sentAt));
  };
  for (let number = 0; number < STREAMS; number++)
    await openTab(dispatcher, viewers[number % VIEWERS] as Client, sessionOf(number), onData);

  // By the clock, so that a slow answer delays no later event.
  const events = SECONDS * eventsPerSecond;
  await Promise.all(
    Array.from({ length: events }, async (_unused, number) => {
      await delay(1000 + (number * 1000) / eventsPerSecond);
      await report(number, `Sent at ${performance.now().toFixed(1)}`).catch((error: Error) =>
        miss(`An event was refused. ${error.message}`),
      );
    }),
  );

  const givenUpAt = performance.now() + PATIENCE_MS;
  while (delays.length < (events * STREAMS) / sessions && performance.now() < givenUpAt)
    await delay(100);
  return delays;
}

/** The web app's one stream, which also tells of every change to a list. */
async function openTab(
  dispatcher: Agent,
  { baseUrl, headers }: Client,
  sessionId: string,
  onData: (data: string) => void,
): Promise<void> {
  const url = `${baseUrl}/api/v1/live?sessionId=${sessionId}`;
  const { statusCode, body } = await request(url, { dispatcher, headers });
  if (statusCode !== 200) throw new Error(`A stream was refused: ${await body.text()}`);
  const parser = createParser({ onEvent: ({ data }) => onData(data) });
  body.on('data', (chunk: Buffer) => parser.feed(chunk.toString()));
  // Closing the tab is one. Any other shows as events that never came.
  body.on('error', () => {});
}
