import { Readable } from 'node:stream';
import {
  isLive,
  type KnowledgeDocument,
  type Schedule,
  type ScheduleRun,
  type Session,
  type SessionEvent,
  type Verification,
} from '@signalbox/contracts';
import type { Client } from '../support/client.ts';
import type { ServerProcess } from '../support/server-process.ts';

export interface SessionRecord extends Session {
  events: SessionEvent[];
}

/** What the API says at the end. */
export interface Records {
  sessions: SessionRecord[];
  documents: (KnowledgeDocument & { chunkTexts: string[] })[];
  scheduleRuns: ScheduleRun[];
  /** Each that is still running, pending or processing. */
  unfinished: string[];
  /** Each server's, against its own anchor. */
  verifications: Verification[];
}

export async function readRecords(servers: ServerProcess[]): Promise<Records> {
  const { admin } = servers[0]!;
  const unfinished = await readUnfinished(admin);

  const sessions = await withDetails(await admin.readAll('/sessions'), async ({ id }) => ({
    events: await admin.readAll(`/sessions/${id}/events`),
  }));
  const documents = await withDetails(await admin.readAll('/knowledge'), async ({ id }) => ({
    chunkTexts: (await admin.readAll(`/knowledge/${id}/chunks`)).map(({ text }) => text),
  }));

  return {
    sessions,
    documents,
    unfinished,
    scheduleRuns: await admin.readAll('/schedule-runs'),
    verifications: await Promise.all(servers.map((server) => server.admin.read('/ledger/verify'))),
  };
}

function withDetails(items: any[], detailsOf: (item: any) => Promise<object>): Promise<any[]> {
  return Readable.from(items)
    .map(async (item: object) => ({ ...item, ...(await detailsOf(item)) }), { concurrency: 16 })
    .toArray();
}

export async function readUnfinished(admin: Client): Promise<string[]> {
  // An attempt comes before its session, so in this order nothing slips between two lists.
  const attempts = await admin.readAll('/schedule-runs?status=RUNNING');
  const sessions = await admin.readAll('/sessions');
  const approvals = await admin.readAll('/approvals');
  const documents = await admin.readAll('/knowledge?status=PROCESSING');
  return [
    ...attempts.map(({ id }) => `The schedule's attempt ${id} is RUNNING.`),
    ...sessions
      .filter(({ status }) => isLive(status))
      .map(({ id, status }) => `The session ${id} is ${status}.`),
    ...approvals.map(({ id }) => `The request ${id} is PENDING.`),
    ...documents.map(({ name }) => `The document ${name} is PROCESSING.`),
  ];
}

export async function hasFiredUpTo(admin: Client, time: number): Promise<boolean> {
  const schedules: Schedule[] = await admin.readAll('/schedules');
  return schedules.every(({ nextDueAt }) => Date.parse(nextDueAt ?? '') > time);
}

export function dataOf<Type extends SessionEvent['type']>(
  { events }: SessionRecord,
  type: Type,
): SessionEvent<Type>['data'][] {
  return events.filter((event) => event.type === type).map(({ data }): any => data);
}

/** A ticket is in a session's first message, or in the arguments of its first call. */
export function ticketOf(session: SessionRecord): string | undefined {
  const called = dataOf(session, 'tool.requested')[0]?.arguments as { ticket?: string } | undefined;
  return called?.ticket ?? dataOf(session, 'message.user')[0]?.text.split(' ')[0];
}
