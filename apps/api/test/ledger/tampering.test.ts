import { afterEach, describe, expect, it } from 'vitest';
import { hashCheckpoint } from '../../src/ledger/checkpoints/checkpoint.ts';
import { Checkpointer } from '../../src/ledger/index.ts';
import { verifyFile } from '../../src/ledger/offline.ts';
import { importingAgent } from '../support/conversations.ts';
import { scratchFiles } from '../support/scratch.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';
import {
  backUpLedger,
  rechained,
  removingSession,
  replacingEvents,
  tamper,
} from '../support/tampering.ts';

const { server, admin, sql } = await signalboxForFile();
const save = await scratchFiles();
const checkpoint = () => server.app.get(Checkpointer).checkpoint();

const agent = await importingAgent(admin);
await checkpoint();
const { id } = await agent.import();
await checkpoint();
const bystander = await agent.import();
await checkpoint();

const events = await eventsOf(admin, id);
const [{ checkpoint: covering }] = await sql(
  `SELECT checkpoint FROM ledger_checkpoint_heads WHERE chain_id = '${id}'`,
);
const THIRD_EVENT = `chain_id = '${id}' AND seq = 3`;

const restore = await backUpLedger(sql);
afterEach(() => restore());

async function expectFinding(finding: object) {
  const { valid, errors } = await admin.read('/ledger/verify');
  expect(valid).toBe(false);
  expect(errors).toContainEqual(expect.objectContaining(finding));
  expect(errors).not.toContainEqual(expect.objectContaining({ sessionId: bystander.id }));
}

/** Also by the session's own check, and in an export that is made afterwards. */
async function expectFindingEverywhere(finding: object) {
  await expectFinding({ sessionId: id, ...finding });
  const own = await admin.read(`/sessions/${id}/verify`);
  expect(own.errors).toContainEqual(expect.objectContaining(finding));
  const exported = await verifyFile(await save((await admin.get(`/sessions/${id}/export`)).text));
  expect(exported.errors).toContainEqual(expect.objectContaining({ code: 'DAMAGED_AT_EXPORT' }));
}

describe('an untouched ledger', () => {
  it('verifies, also when its rows are written back as they were', async () => {
    await tamper(sql, ...replacingEvents(id, rechained(id, events)));

    expect(await admin.read('/ledger/verify')).toEqual({ valid: true, checked: 18, errors: [] });
    expect(await admin.read(`/sessions/${id}/verify`)).toMatchObject({ signedThrough: 8 });
  });

  it.each(['ledger_events', 'ledger_checkpoints', 'ledger_checkpoint_heads'])(
    'refuses UPDATE, DELETE and TRUNCATE on %s, even to a superuser',
    async (table) => {
      const changes = [
        `UPDATE ${table} SET hash = ''`,
        `DELETE FROM ${table}`,
        `TRUNCATE ${table}`,
      ];
      for (const change of changes) await expect(sql(change)).rejects.toThrow('append-only');
    },
  );
});

describe('verification names the place where a superuser', () => {
  it.each([
    `type = 'message.system'`,
    `at = at + interval '1 millisecond'`,
    `at = 'infinity'`,
    `actor = '{"type":"SYSTEM","id":"system","name":"Signalbox"}'`,
    `data = '{"runId":null,"text":"Please refund order 18"}'`,
    `data = 'null'`,
    `prev_hash = repeat('a', 64)`,
    `hash = repeat('a', 64)`,
    `seq = 99`,
    `chain_id = 'elsewhere'`,
  ])('set %s in an event', async (change) => {
    await tamper(sql, `UPDATE ledger_events SET ${change} WHERE ${THIRD_EVENT}`);
    await expectFindingEverywhere({ seq: 3, message: expect.stringContaining(`${id}", event 3`) });
  });

  it('changed the last digit of a number that a double cannot hold', async () => {
    await tamper(
      sql,
      `UPDATE ledger_events SET data = replace(data::text, '993123,', '993124,')::json
        WHERE chain_id = '${id}'`,
    );
    await expectFindingEverywhere({ code: 'EVENT_CHANGED', seq: 5 });
  });

  it('removed an event', async () => {
    await tamper(sql, `DELETE FROM ledger_events WHERE ${THIRD_EVENT}`);
    await expectFindingEverywhere({ code: 'EVENT_MISPLACED', seq: 3 });
  });

  it('swapped two events', async () => {
    const swapped = events.with(2, { ...events[3], seq: 3 }).with(3, { ...events[2], seq: 4 });
    await tamper(sql, ...replacingEvents(id, swapped));
    await expectFindingEverywhere({ code: 'EVENT_CHANGED', seq: 3 });
  });

  it.each([0, 9])('planted an event as number %i', async (seq) => {
    await tamper(
      sql,
      `INSERT INTO ledger_events
       SELECT chain_id, ${seq}, type, at, actor, data, prev_hash, hash
         FROM ledger_events WHERE ${THIRD_EVENT}`,
    );
    await expectFindingEverywhere({ seq: Math.max(seq, 1) });
  });

  it.each([
    ['text', { runId: null, text: 'Something else' }],
    ['nonsense', {}],
  ])('rewrote an event as %s and hashed the chain again', async (_name, data) => {
    await tamper(
      sql,
      ...replacingEvents(id, rechained(id, events.with(2, { ...events[2], data }))),
    );
    await expectFindingEverywhere({ code: 'EVENT_CHANGED', seq: 8, checkpoint: covering });
  });

  it("removed a session's tail, and made its head and summary agree", async () => {
    await tamper(
      sql,
      ...replacingEvents(id, events.slice(0, 7)),
      `UPDATE sessions SET status = 'RUNNING', ended_at = NULL WHERE id = '${id}'`,
    );

    await expectFindingEverywhere({ code: 'TAIL_MISSING', seq: 8, checkpoint: covering });
    expect((await admin.read('/ledger/verify')).errors).toHaveLength(1);
  });

  it('removed every trace of a session', async () => {
    await tamper(sql, ...removingSession(id));
    await expectFinding({ code: 'SESSION_MISSING', sessionId: id, checkpoint: covering });
  });

  it.each(['sessions', 'ledger_chains'])("removed a session's row in %s", async (table) => {
    await tamper(sql, `DELETE FROM ${table} WHERE id = '${id}'`);
    await expectFinding({ code: 'SESSION_MISSING', sessionId: id });
  });

  it.each([
    ['event_count = 4', 'eventCount'],
    ['user_id = gen_random_uuid()', 'userId'],
    [`status = 'FAILED'`, 'status'],
    [`tools = '{}'`, 'tools'],
    ['cost_usd = 0', 'costUsd'],
    [`started_at = '-infinity'`, 'startedAt'],
  ])("set %s in a session's summary", async (change, field) => {
    await tamper(sql, `UPDATE sessions SET ${change} WHERE id = '${id}'`);
    await expectFindingEverywhere({
      code: 'SESSION_CHANGED',
      message: expect.stringContaining(field),
    });
  });
});

describe('verification names the checkpoint that a superuser', () => {
  const removingItsHeads = `DELETE FROM ledger_checkpoint_heads WHERE checkpoint = ${covering}`;

  it('took a session out of', async () => {
    await tamper(sql, ...removingSession(id), removingItsHeads);
    await expectFinding({ code: 'CHECKPOINT_CHANGED', checkpoint: covering });
  });

  it('took a session out of and hashed again', async () => {
    const [row] = await sql(`SELECT * FROM ledger_checkpoints WHERE number = ${covering}`);
    const hash = hashCheckpoint({
      number: covering,
      at: row.at,
      prevHash: row.prev_hash,
      heads: [],
    });
    await tamper(
      sql,
      ...removingSession(id),
      removingItsHeads,
      `UPDATE ledger_checkpoints SET hash = '${hash}' WHERE number = ${covering}`,
    );
    await expectFinding({ code: 'BAD_SIGNATURE', checkpoint: covering });
  });

  it('removed along with its session', async () => {
    await tamper(
      sql,
      ...removingSession(id),
      removingItsHeads,
      `DELETE FROM ledger_checkpoints WHERE number = ${covering}`,
    );
    await expectFinding({ code: 'CHECKPOINT_MISSING', checkpoint: covering });
  });
});

describe('the audit log', () => {
  it('shows a changed event', async () => {
    await tamper(
      sql,
      `UPDATE ledger_events SET type = 'agent.deleted' WHERE chain_id = '$system' AND seq = 2`,
    );
    await expectFinding({ message: expect.stringContaining('audit log, event 2') });
  });

  it('shows a removed tail, and its own removal', async () => {
    const oldest = (await admin.readAll('/audit')).slice(-1);
    await tamper(sql, ...replacingEvents('$system', oldest));
    await expectFinding({ code: 'TAIL_MISSING', sessionId: '$system', seq: 2 });

    await tamper(sql, ...removingSession('$system'));
    await expectFinding({ code: 'SESSION_MISSING', sessionId: '$system' });
  });
});
