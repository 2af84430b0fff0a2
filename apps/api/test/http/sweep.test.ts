import { crc32 } from 'node:zlib';
import { SchedulerRegistry } from '@nestjs/schedule';
import * as fc from 'fast-check';
import { afterAll, expect, it, vi } from 'vitest';
import { SEED } from '../../../../scripts/testing/seed.ts';
import { Checkpointer } from '../../src/ledger/index.ts';
import { Database, Outbound, SYSTEM } from '../../src/platform/index.ts';
import { cheapenPasswords } from '../support/cheap-passwords.ts';
import { HOSTILE_IN_URLS, HOSTILE_JSON } from '../support/hostile-values.ts';
import { byName } from '../support/loopback.ts';
import { operationsOf, perform, type Call, type Operation } from '../support/operations.ts';
import { sampleCalls, type Sample } from '../support/sample-calls.ts';
import { signalboxForFile } from '../support/signalbox.ts';

/** With SIGNALBOX_FULL_SWEEP set, every field gets every value, which takes minutes. */
const VALUES_PER_FIELD = process.env.SIGNALBOX_FULL_SWEEP ? Infinity : 2;

afterAll(cheapenPasswords());
const signalbox = await signalboxForFile({ SIGNALBOX_RATE_LIMIT: '1000000' });
const { server, admin, models, tools, sql } = signalbox;

// A chore that came due, such as summing up tools' uses, would change rows during some request.
const chores = server.app.get(SchedulerRegistry);
for (const name of chores.getIntervals()) chores.deleteInterval(name);

// Whatever a hostile value does to a stored address, no request leaves for another server.
const strayRequests: string[] = [];
const outbound = server.app.get(Outbound);
const send = outbound.send.bind(outbound);
vi.spyOn(outbound, 'send').mockImplementation((request) => {
  if ([models.url, tools.url, byName(tools.url)].includes(request.url.origin)) return send(request);
  // A page to index may have any address, and fetching it starts with this file.
  if (request.url.pathname !== '/robots.txt') strayRequests.push(request.url.href);
  return Promise.reject(new Error('This is not one of the test servers.'));
});

const sampleOf = await sampleCalls(signalbox);
const operations = operationsOf(await admin.read('/openapi.json'));

// A trigger notes each changed row in the same transaction, so what is rolled back leaves no note.
// The tables left out change by themselves, or are meant to count a refusal.
const tables = await sql(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'
  AND tablename !~ '^(ledger_chains|ledger_checkpoint|sign_in_attempts)'`);
await sql('CREATE TABLE sweep_changes (changed name)');
await sql(`CREATE FUNCTION note_change() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
  AS 'BEGIN INSERT INTO public.sweep_changes VALUES (TG_TABLE_NAME); RETURN NULL; END'`);
// A key records its last use, and an MCP server the last look at it.
const WATCHED_COLUMNS: Record<string, string> = {
  api_keys: 'revoked_at',
  mcp_servers: 'name, revision',
};
for (const { tablename } of tables) {
  const update = WATCHED_COLUMNS[tablename] ? `UPDATE OF ${WATCHED_COLUMNS[tablename]}` : 'UPDATE';
  await sql(`CREATE TRIGGER note_change AFTER INSERT OR DELETE OR ${update} ON ${tablename}
    FOR EACH ROW EXECUTE FUNCTION note_change()`);
}

// Sessions that are recorded for an outside agent have no job that would end them.
const WORK_UNDER_WAY = `
  SELECT 'session' AS work FROM sessions
   WHERE status = 'RUNNING' AND origin NOT IN ('GATEWAY', 'TRACE', 'MCP', 'TEST')
  UNION ALL SELECT 'due schedule' FROM schedules WHERE next_due_at <= now()
  UNION ALL SELECT 'schedule run' FROM schedule_runs WHERE status = 'RUNNING'
  UNION ALL SELECT 'fetch' FROM knowledge_documents WHERE fetching
  UNION ALL SELECT 'build' FROM knowledge_builds WHERE status = 'PROCESSING'
  UNION ALL SELECT 'retired index' FROM knowledge_indexes WHERE state = 'RETIRED'
  UNION ALL SELECT 'job ' || name FROM pgboss.job WHERE state < 'completed' AND start_after <= now()`;

/** What is put off, such as the retry of a delivery, would change rows during some later request. */
const DROP_LATER_JOBS = `
  WITH under_way AS (${WORK_UNDER_WAY}),
       dropped AS (DELETE FROM pgboss.job
                    WHERE state < 'active' AND start_after > now()
                      AND NOT EXISTS (SELECT FROM under_way)
                    RETURNING name)
  SELECT work FROM under_way UNION ALL SELECT 'later job ' || name FROM dropped`;

const database = server.app.get(Database);
const prepared = async (text: string): Promise<any[]> =>
  (await database.execute(SYSTEM, text, [], { prepared: true })).rows;

/** The tables that have changed since the last call. It waits until nothing is left to change one. */
async function changedTables(): Promise<string[]> {
  await expect.poll(() => prepared(DROP_LATER_JOBS), { interval: 10 }).toEqual([]);
  const notes = await prepared('DELETE FROM sweep_changes RETURNING changed');
  return [...new Set(notes.map(({ changed }) => changed))];
}

/** Goes by the field's name alone, so that a new route or field changes no other's values. */
async function drawFor(field: string, values: string[]): Promise<string[]> {
  const length = Math.min(VALUES_PER_FIELD, values.length);
  const some = fc.shuffledSubarray(values, { minLength: length, maxLength: length });
  const seed = crc32(`${SEED} ${field}`);
  return (await fc.sample(some, { seed, numRuns: 1 })).flat();
}

/** The path to every value in a body of this schema, the body itself included. */
function fieldsOf(schema: any, path: string[] = []): string[][] {
  const members = Object.entries(schema.properties ?? {});
  if (schema.items) members.push(['0', schema.items]);
  if (schema.additionalProperties?.type) members.push(['extra', schema.additionalProperties]);
  return [path, ...members.flatMap(([name, member]) => fieldsOf(member, [...path, name]))];
}

function withField(value: any, [name, ...rest]: string[], replacement: string): unknown {
  if (name === undefined) return replacement;
  const changed = withField(value?.[name], rest, replacement);
  return name === '0' ? [changed, ...(value ?? []).slice(1)] : { ...value, [name]: changed };
}

async function* spoilings(
  operation: Operation,
): AsyncGenerator<[string, (sample: Sample) => Call]> {
  const { spec } = operation;
  for (const { name, in: place } of spec.parameters) {
    for (const value of await drawFor(`${operation.name} ${name}`, HOSTILE_IN_URLS)) {
      const spoil = ({ path, query }: Sample): Call => {
        if (place === 'path') return { path: { ...path, [name]: value } };
        if (place === 'header') return { headers: { [name]: value } };
        const others = query?.startsWith(`${name}=`) ? undefined : query;
        return { query: [others, `${name}=${value}`].filter(Boolean).join('&') };
      };
      yield [`${name} = ${value.slice(0, 60)}`, spoil];
    }
  }

  const form = spec.requestBody?.content['multipart/form-data']?.schema;
  for (const name of Object.keys(form?.properties ?? {})) {
    for (const value of await drawFor(`${operation.name} form.${name}`, HOSTILE_JSON)) {
      const spoil = ({ body }: Sample): Call => {
        const spoiled = new FormData();
        for (const [field, given] of body as FormData) spoiled.append(field, given);
        if (name === 'file') spoiled.set(name, new Blob([]), value);
        else spoiled.set(name, value);
        return { body: spoiled };
      };
      yield [`form.${name} = ${value.slice(0, 60)}`, spoil];
    }
  }

  const schema = spec.requestBody?.content['application/json']?.schema;
  for (const field of schema ? fieldsOf(schema) : []) {
    const name = `body.${field.join('.')}`;
    for (const json of await drawFor(`${operation.name} ${name}`, HOSTILE_JSON)) {
      const spoil = ({ body }: Sample): Call => ({
        body: JSON.stringify(withField(body, field, 'SPOILED')).replace('"SPOILED"', () => json),
      });
      yield [`${name} = ${json.slice(0, 60)}`, spoil];
    }
  }
}

it('would notice a change to a single row', async () => {
  const { id } = await signalbox.given.group();
  await changedTables();

  await sql(`UPDATE groups SET name = 'Changed' WHERE id = '${id}'`);

  expect(await changedTables()).toEqual(['groups']);
});

it.each(operations.map((operation) => [operation.name, operation] as const))(
  '%s answers hostile values with no 5xx and no half-written change',
  async (_name, operation) => {
    const faults: string[] = [];
    const changes = operation.method !== 'GET';
    let sample = await sampleOf(operation);
    await changedTables();

    for await (const [what, spoil] of spoilings(operation)) {
      const call = { ...sample, ...spoil(sample) };
      const { status, headers } = await perform(sample.api ?? admin, operation, call);

      const isProblem = headers.get('content-type')?.startsWith('application/problem+json');
      if (status >= 500 || (status >= 400 && !isProblem)) faults.push(`${what} gave ${status}`);
      if (!changes) continue;
      if (status < 400) sample = await sampleOf(operation);
      const changed = await changedTables();
      if (status >= 400 && changed.length > 0)
        faults.push(`${what} was refused but changed ${changed.join(', ')}`);
    }

    expect(faults).toEqual([]);
  },
);

it('leaves every list readable, the ledger valid and other servers alone', async () => {
  for (const operation of operations.filter(({ name }) => /^GET [^{]+$/.test(name))) {
    const { status } = await perform(admin, operation, { query: 'size=500&query=leave&days=30' });
    expect(status, operation.name).toBe(200);
  }
  await server.app.get(Checkpointer).checkpoint();
  expect((await admin.read('/ledger/verify')).errors).toEqual([]);
  expect(strayRequests).toEqual([]);
  expect({}).not.toHaveProperty('role');
});
