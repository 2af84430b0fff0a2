import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Signer } from '../../src/ledger/checkpoints/signer.ts';
import { KeyPair } from '../../src/ledger/checkpoints/signatures.ts';
import { ChainRemover, Checkpointer } from '../../src/ledger/index.ts';
import { verifyFile } from '../../src/ledger/offline.ts';
import { StoredChains } from '../../src/ledger/verification/stored-chains.ts';
import { DAY, HOUR } from '../../src/platform/index.ts';
import { Purge } from '../../src/retention/index.ts';
import { PurgeBatch } from '../../src/retention/purging/purge-batch.ts';
import { importingAgent } from '../support/conversations.ts';
import { OutsideAgent } from '../support/outside.ts';
import { expectProblem } from '../support/problems.ts';
import { purgeAfter } from '../support/purging.ts';
import { givenSchedule } from '../support/schedules.ts';
import { scratchFiles } from '../support/scratch.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';
import { removingSession, tamper } from '../support/tampering.ts';
import { coordinating } from '../support/teams.ts';
import { chat, newTrace, said, tracingAgent } from '../support/traces.ts';
import { givenWorkflow, runUntil } from '../support/workflows.ts';

const signalbox = await signalboxForFile();
const { server, admin, clock, given, sql } = signalbox;
const save = await scratchFiles();
const importer = await importingAgent(admin);

const checkpoint = () => server.app.get(Checkpointer).checkpoint();
const statusOf = async (id: string) => (await admin.get(`/sessions/${id}`)).status;
const errorsOfLedger = async () => (await admin.read('/ledger/verify')).errors;

afterEach(() => void vi.restoreAllMocks());

/** The tables with a row that has any of these texts. */
async function tablesWith(...texts: string[]): Promise<string[]> {
  const tables = await sql(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`);
  const searches = tables.map(
    ({ tablename }) =>
      `SELECT '${tablename}' AS name FROM ${tablename} AS stored WHERE stored::text ~ $1`,
  );
  const found = await sql(`${searches.join(' UNION ')} ORDER BY 1`, [texts.join('|')]);
  return found.map(({ name }) => name);
}

/** Runs `step` once, right after the next call of the method. */
function afterNextCall(service: any, method: string, step: () => Promise<unknown>): void {
  const original = service[method].bind(service);
  const followed = async (...parameters: unknown[]) => {
    const result = await original(...parameters);
    await step();
    return result;
  };
  vi.spyOn(service as Record<string, typeof followed>, method).mockImplementationOnce(followed);
}

describe('the period', () => {
  it('starts at 90 days, but at for ever on an install that already had sessions', async () => {
    expect(await admin.read('/retention')).toMatchObject({ days: 90, undecided: false });

    const { id } = await importer.import();
    const migrations = join(import.meta.dirname, '../../../../migrations');
    const file = readdirSync(migrations).find((name) => name.endsWith('-retention.sql'))!;
    const [filling] = /INSERT INTO retention [^;]+/.exec(
      readFileSync(join(migrations, file), 'utf8'),
    )!;
    await sql(`DELETE FROM retention; ${filling}`);

    expect(await purgeAfter(signalbox, 1000)).toBeNull();
    expect(await admin.read('/retention')).toMatchObject({ days: null, undecided: true });
    expect(await statusOf(id)).toBe(200);
  });

  it('tells what it would purge, and purges that an hour after it is chosen', async () => {
    const [older, held] = [await importer.import(), await importer.import()];
    await admin.make(`/sessions/${held.id}/hold`, { reason: 'Case 17' });
    clock.advance(2 * DAY);
    const younger = await importer.import();
    clock.advance(89 * DAY);

    expect(await admin.read('/retention/preview?days=90')).toMatchObject({ expired: 2, held: 1 });
    expect(await admin.read('/retention/preview?days=88')).toMatchObject({ expired: 3, held: 1 });
    expect((await admin.patch('/retention', { days: 90 })).body.undecided).toBe(false);
    expect(await purgeAfter(signalbox, 0)).toBeNull();

    clock.advance(HOUR);
    expect(await purgeAfter(signalbox, 0)).toMatchObject({ purged: 2, held: 1, damaged: 0 });
    const ids = [older.id, held.id, younger.id];
    expect(await Promise.all(ids.map((id) => statusOf(id)))).toEqual([410, 200, 200]);
    await admin.delete(`/sessions/${held.id}/hold`);
  });

  it.each([0, -1, 1.5, '30', undefined])('cannot be %s days', async (days) => {
    expect(expectProblem(await admin.patch('/retention', { days }), 400).detail).toContain('days');
  });
});

describe('a purge', () => {
  it('leaves nothing of any kind of session but its id, and keeps what was spent', async () => {
    const WORDS = 'quokka';
    const gated = await given.pausedRun({}, { animal: WORDS, password: 'hunter2' });
    await admin.make(`${gated.approval}/approve`, { note: WORDS });
    await reaches(admin, gated.session, 'COMPLETED');

    const talker = await given.agent(() => ({ text: WORDS }));
    const workflow = await givenWorkflow(admin, [{ agentId: talker.id, action: 'Answer' }]);
    await runUntil(admin, workflow, 'COMPLETED', { input: WORDS });
    const schedule = await givenSchedule(admin, talker, { enabled: false });
    await admin.make(`${schedule.path}/run`);
    await schedule.showsRuns('COMPLETED');

    const suite = await admin.make('/checks/suites', {
      name: 'Suite',
      targets: [{ name: 'Agent', agentId: talker.id }],
      scenarios: [{ name: 'Animal', prompt: 'Which?', expected: ['wombat'] }],
    });
    const runSuite = async () => {
      const { id } = await admin.make(`/checks/suites/${suite.id}/runs`);
      return reaches(admin, `/checks/runs/${id}`, 'COMPLETED');
    };
    await runSuite();
    const lastRun = await runSuite();

    const outside = await OutsideAgent.create(admin);
    await outside.check('search', { WORDS });
    await outside.end();
    const traced = await tracingAgent(admin);
    const input = { 'gen_ai.input.messages': said('user', WORDS) };
    await traced.send(newTrace().span(1, null, chat(5, 5, input)));

    const ids = (await admin.readAll('/sessions')).map(({ id }) => `\\m${id}\\M`);
    const spend = await sql('TABLE spend');
    expect(spend).not.toEqual([]);
    expect(await tablesWith(WORDS)).toEqual(
      expect.arrayContaining(['approvals', 'check_cells', 'ledger_search', 'notices', 'runs']),
    );

    expect(await purgeAfter(signalbox, 91)).toMatchObject({ purged: ids.length });

    expect(await tablesWith(WORDS)).toEqual([]);
    // The events are those of the audit log, which names each purged session.
    expect(await tablesWith(...ids)).toEqual([
      'ledger_checkpoint_heads',
      'ledger_events',
      'ledger_tombstones',
    ]);
    expect(await sql('SELECT DISTINCT chain_id FROM ledger_events')).toEqual([
      { chain_id: '$system' },
    ]);
    expect(await sql('SELECT FROM step_runs UNION ALL SELECT FROM trace_spans')).toEqual([]);
    expect(await sql('TABLE spend')).toEqual(spend);
    expect(await schedule.runs()).toEqual([]);
    // The suite's next run is compared with its last.
    expect(await admin.readAll(`/checks/suites/${suite.id}/runs`)).toMatchObject([
      { id: lastRun.id, counts: lastRun.counts, previousRunId: null },
    ]);
    expect(await errorsOfLedger()).toEqual([]);
  });

  it('spares a live session, and counts from the last event of one that went on', async () => {
    const paused = await given.pausedRun();
    const talker = await given.agent(() => ({ text: 'Hello' }));
    const { sessionId } = await admin.make(talker.runs, { message: 'Hello' });
    clock.advance(60 * DAY);
    await admin.make(talker.runs, { message: 'Again', sessionId });

    expect(await purgeAfter(signalbox, 60)).toMatchObject({ purged: 0 });
    expect(await admin.read(`${paused.session}/retention`)).toMatchObject({ keptUntil: null });
    const { keptUntil } = await admin.read(`/sessions/${sessionId}/retention`);
    expect(Math.round((Date.parse(keptUntil) - clock.now().getTime()) / DAY)).toBe(30);

    await admin.make(`${paused.session}/terminate`, {});
    expect(await purgeAfter(signalbox, 91)).toMatchObject({ purged: 2 });
  });

  it("takes a team's sessions together, and none while one is live or on hold", async () => {
    const quick = await given.agent(() => ({ text: 'Done' }));
    const slow = await given.agentCalling(await given.tool({ requireApproval: true }));
    const members = [quick, slow];
    const team = await given.agent(coordinating(members), {
      strategy: 'COORDINATOR',
      members: members.map(({ id }) => id),
    });
    const { sessionId, approvalIds } = await admin.make(team.runs, { message: 'Go' });
    const [child] = await admin.readAll(`/sessions?agentId=${quick.id}`);
    await reaches(admin, `/sessions/${child.id}`, 'COMPLETED');
    expect(await purgeAfter(signalbox, 91)).toMatchObject({ purged: 0 });

    await admin.make(`/approvals/${approvalIds[0]}/approve`);
    await reaches(admin, `/sessions/${sessionId}`, 'COMPLETED');
    await admin.make(`/sessions/${child.id}/hold`, { reason: 'Case 18' });
    expect(await purgeAfter(signalbox, 91)).toMatchObject({ purged: 0, held: 3 });
    expect(await admin.read(`/sessions/${sessionId}/retention`)).toEqual({
      hold: null,
      isFamilyHeld: true,
      keptUntil: null,
    });

    await admin.delete(`/sessions/${child.id}/hold`);
    expect(await purgeAfter(signalbox, 1)).toMatchObject({ purged: 3, held: 0 });
  });

  it.each([
    ['is put on hold', (id: string) => admin.make(`/sessions/${id}/hold`, { reason: 'Late' })],
    [
      'goes on',
      (sessionId: string, runs: string) => admin.make(runs, { message: 'Hi', sessionId }),
    ],
    ['gets a longer period', () => admin.patch('/retention', { days: 365 })],
  ])('spares a session that %s at the last moment', async (_what, intervene) => {
    const talker = await given.agent(() => ({ text: 'Hello' }));
    const { sessionId } = await admin.make(talker.runs, { message: 'Hello' });
    afterNextCall(server.app.get(ChainRemover), 'examine', () => intervene(sessionId, talker.runs));

    expect(await purgeAfter(signalbox, 91)).toMatchObject({ purged: 0 });

    await admin.delete(`/sessions/${sessionId}/hold`);
    await admin.patch('/retention', { days: 90 });
    expect(await purgeAfter(signalbox, 91)).toMatchObject({ purged: 1 });
  });

  it('spares old history if the period gets longer after the last session has gone', async () => {
    await importer.import();
    await admin.make('/notifications/test', {});
    const notices = () => sql(`SELECT FROM notices WHERE event = 'test'`);
    afterNextCall(server.app.get(PurgeBatch), 'purge', () =>
      admin.patch('/retention', { days: 365 }),
    );

    expect(await purgeAfter(signalbox, 91)).toMatchObject({ purged: 1 });
    expect(await notices()).toHaveLength(1);

    await admin.patch('/retention', { days: 90 });
    await purgeAfter(signalbox, 1);
    expect(await notices()).toEqual([]);
  });

  it('goes in batches, and takes each session once although two overlap', async () => {
    const sessions = await Promise.all(
      Array.from({ length: 60 }, () => importer.import([{ role: 'user', content: 'Hi' }])),
    );
    const from = clock.fromNow(DAY).toISOString();
    let second: Promise<void> | undefined;
    afterNextCall(server.app.get(ChainRemover), 'examine', async () => {
      clock.advance(2 * HOUR);
      second = server.app.get(Purge).runIfDue();
    });

    await purgeAfter(signalbox, 91);
    await second;

    const audited = await admin.readAll(`/audit?type=retention.purged&from=${from}`);
    const batches = audited.map(({ data }) => data.details.sessionIds);
    expect(Math.max(...batches.map((ids) => ids.length))).toBeLessThanOrEqual(50);
    expect(batches.flat()).toHaveLength(sessions.length);
    expect(new Set(batches.flat())).toEqual(new Set(sessions.map(({ id }) => id)));
    expect(await errorsOfLedger()).toEqual([]);
  });

  it('tells only those who could see a session that it was purged', async () => {
    const [owner, stranger] = [await given.user('member'), await given.user('member')];
    const talker = await given.agent([{ text: 'Hello' }]);
    const { sessionId } = await owner.api.make(talker.runs, { message: 'Hello' });
    const path = `/sessions/${sessionId}`;
    const { seal } = await admin.read(`${path}/export`);
    await purgeAfter(signalbox, 91);

    expect(expectProblem(await owner.api.get(`${path}/events`), 410)).toMatchObject({
      code: 'SESSION_PURGED',
      detail: expect.stringContaining('90 days'),
    });
    expect(await owner.api.read(`${path}/tombstone`)).toMatchObject({
      seq: seal.seq,
      hash: seal.hash,
    });
    expectProblem(await stranger.api.get(path), 404);
    expectProblem(await stranger.api.get(`${path}/tombstone`), 404);
  });

  it('spoils neither an export nor a verification that is under way', async () => {
    await Promise.all([importer.import(), importer.import()]);
    afterNextCall(server.app.get(StoredChains), 'get', () => purgeAfter(signalbox, 91));
    const { text } = await admin.get('/sessions/export');
    expect(JSON.parse(text)).toMatchObject({ sessions: 0 });
    expect((await verifyFile(await save(text))).errors).toEqual([]);

    await importer.import();
    afterNextCall(server.app.get(StoredChains), 'check', () => purgeAfter(signalbox, 91));
    expect(await errorsOfLedger()).toEqual([]);
    expect(await admin.readAll('/sessions')).toEqual([]);
  });
});

describe('a legal hold', () => {
  it('is listed, and shows its reason only to those who may place one', async () => {
    const [held, other] = [await importer.import(), await importer.import()];
    const path = `/sessions/${held.id}`;
    const operator = await given.user('operator');
    expectProblem(await admin.post(`${path}/hold`, { reason: ' ' }), 400);
    expectProblem(await operator.api.post(`${path}/hold`, { reason: 'Mine' }), 403);

    expect((await admin.make(`${path}/hold`, { reason: 'Case 19' })).hold.reason).toBe('Case 19');

    expect((await operator.api.read(`${path}/retention`)).hold).toMatchObject({ reason: null });
    expect(await admin.readAll('/sessions?held=true')).toMatchObject([{ id: held.id }]);
    expect(await admin.readAll('/sessions?held=false')).toMatchObject([{ id: other.id }]);
    expect(expectProblem(await admin.post(`${path}/hold`, { reason: 'Too' }), 409).code).toBe(
      'ALREADY_HELD',
    );
    expect((await admin.delete(`${path}/hold`)).body.hold).toBeNull();
    expect(expectProblem(await admin.delete(`${path}/hold`), 409).code).toBe('NOT_HELD');
  });
});

describe('verification', () => {
  /** Inserts a tombstone as a superuser could, looks at the errors, and takes it out again. */
  async function errorsWithTombstone(tombstone: Record<string, unknown>) {
    const columns = Object.keys(tombstone).map((key) => key.replaceAll(/[A-Z]/g, '_$&'));
    const values = Object.values(tombstone);
    await sql(
      `INSERT INTO ledger_tombstones (${columns.join()}) VALUES (${values.map((_, at) => `$${at + 1}`).join()})`,
      values,
    );
    const errors = await errorsOfLedger();
    await tamper(
      sql,
      `DELETE FROM ledger_tombstones WHERE session_id = '${String(tombstone.sessionId)}'`,
    );
    return errors;
  }

  it("passes when a purged session's id is used again, and misses the new session if that is deleted", async () => {
    const agent = await OutsideAgent.create(admin);
    const live = async (...tools: string[]) => {
      for (const tool of tools) await agent.check(tool);
      await agent.end();
    };
    await live('first', 'second');
    await purgeAfter(signalbox, 91);
    await live('third');
    expect(await admin.read(`${agent.session}/verify`)).toMatchObject({ valid: true });
    expect(await eventsOf(admin, agent.sessionId, 'tool.requested')).toMatchObject([
      { tool: 'third' },
    ]);
    expect(await purgeAfter(signalbox, 91)).toMatchObject({ purged: 1 });
    await live('fourth');
    await checkpoint();
    expect(await errorsOfLedger()).toEqual([]);

    const deletion = `DELETE FROM ledger_events WHERE chain_id = '${agent.sessionId}'`;
    await expect(sql(deletion)).rejects.toThrow('append-only');
    await expect(sql('DELETE FROM ledger_tombstones')).rejects.toThrow('append-only');
    await tamper(sql, ...removingSession(agent.sessionId));
    expect(await errorsOfLedger()).toMatchObject([
      { code: 'SESSION_MISSING', sessionId: agent.sessionId },
    ]);
  });

  it('is not fooled by a forged, copied or removed tombstone', async () => {
    const purged = await importer.import();
    await purgeAfter(signalbox, 91);
    const genuine = await admin.read(`/sessions/${purged.id}/tombstone`);
    const { id: sessionId } = await importer.import();
    await checkpoint();
    const [head] = await sql(`SELECT seq, hash FROM ledger_chains WHERE id = '${sessionId}'`);
    const [newest] = await sql('SELECT * FROM ledger_checkpoints ORDER BY number DESC LIMIT 1');
    await tamper(sql, ...removingSession(sessionId));

    const { signature, ...rest } = genuine;
    const content = {
      ...rest,
      ...head,
      sessionId,
      checkpoint: newest.number,
      checkpointHash: newest.hash,
    };
    const ofStranger = new KeyPair(Buffer.alloc(32, 1)).sign('tombstone', content);
    // As a copy of the install, which has the same secret, would sign it.
    const ofCopy = { ...content, checkpointHash: 'a'.repeat(64) };
    for (const forged of [
      { ...content, signature },
      { ...content, signature: ofStranger },
      { ...ofCopy, signature: server.app.get(Signer).sign('tombstone', ofCopy) },
    ]) {
      expect(await errorsWithTombstone(forged)).toContainEqual(
        expect.objectContaining({ code: 'TOMBSTONE_INVALID', sessionId }),
      );
    }

    await tamper(sql, `DELETE FROM ledger_tombstones WHERE session_id = '${purged.id}'`);
    expect(await errorsOfLedger()).toContainEqual(
      expect.objectContaining({ code: 'SESSION_MISSING', sessionId: purged.id }),
    );
  });

  it('keeps its evidence: a session that was made to look old is not purged', async () => {
    const { id } = await importer.import();
    await checkpoint();
    await tamper(
      sql,
      `UPDATE sessions SET started_at = '2001-01-01' WHERE id = '${id}'`,
      `UPDATE ledger_events SET at = '2001-01-01' WHERE chain_id = '${id}'`,
    );

    expect(await purgeAfter(signalbox, 1)).toMatchObject({ purged: 0, damaged: 1 });
    expect(await errorsOfLedger()).toContainEqual(
      expect.objectContaining({ code: 'EVENT_CHANGED', sessionId: id }),
    );
  });
});
