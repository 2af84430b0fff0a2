import { gzipSync } from 'node:zlib';
import { LIMITS } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importingAgent, user } from '../support/conversations.ts';
import { damaged, spoiled } from '../support/damage.ts';
import { DECLARATION_SAMPLES } from '../support/declaration-samples.ts';
import { uploadOf } from '../support/declarations.ts';
import { unique } from '../support/given.ts';
import { ADMIN_KEY } from '../support/install.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { sendRaw } from '../support/raw-http.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { server, admin, anonymous } = await signalboxForFile();
const AUTHORIZATION = `authorization: Bearer ${ADMIN_KEY}`;

function postRaw(path: string, headers: string[], body?: string) {
  const head = [`POST /api/v1${path} HTTP/1.1`, 'content-type: application/json', ...headers];
  return sendRaw(server.url, head, body);
}

function groupOfSize(bytes: number): string {
  return JSON.stringify({ name: unique('group') }).padEnd(bytes);
}

describe('the size of a body', () => {
  it('may reach the limit, and one byte more gets a 413 that names it', async () => {
    const tooLarge = await admin.post('/groups', groupOfSize(LIMITS.bodyBytes + 1));

    expect(expectProblem(tooLarge, 413, 'TOO_LARGE').detail).toContain('4 MiB');
    expect((await admin.post('/groups', groupOfSize(LIMITS.bodyBytes))).status).toBe(201);
  });

  it('has a higher limit for an import, which is refused before any of it is sent', async () => {
    const { id: agentId } = await importingAgent(admin);
    const large = JSON.stringify({ agentId, messages: [user('Hi')] }).padEnd(LIMITS.bodyBytes * 2);
    const announced = `content-length: ${LIMITS.importBodyBytes + 1}`;

    expect((await admin.post('/sessions/import', large)).status).toBe(201);
    const refusal = await postRaw('/sessions/import', [AUTHORIZATION, announced]);
    expect(expectProblem(refusal, 413).detail).toContain('32 MiB');
  });

  it('is no reason for a client that is still sending to miss its answer', async () => {
    const body = groupOfSize(LIMITS.bodyBytes * 8);
    const length = `content-length: ${body.length}`;
    const inChunks = `${body.length.toString(16)}\r\n${body}\r\n0\r\n\r\n`;

    expectProblem(await admin.post('/groups', body), 413);
    expectProblem(await postRaw('/groups', [AUTHORIZATION, length], body), 413);
    expectProblem(
      await postRaw('/groups', [AUTHORIZATION, 'transfer-encoding: chunked'], inChunks),
      413,
    );
    expectProblem(await postRaw('/groups', [length], body), 401);
  });
});

describe('the content of a body', () => {
  it.each([
    ['cut off', '{"name":', 'not valid JSON'],
    ['followed by more', '{"name":"a"}{}', 'not valid JSON'],
    ['in Latin-1', Buffer.from('{"name":"café"}', 'latin1'), 'not UTF-8'],
    ['nested one level too deep', `${'['.repeat(65)}${']'.repeat(65)}`, '64 levels'],
    ['nested without end', '{"a":'.repeat(500_000), '64 levels'],
  ])('is refused with the cause when it is %s', async (_name, body, cause) => {
    const answer = await admin.post('/groups', body);
    expect(expectProblem(answer, 400, 'INVALID_JSON').detail).toContain(cause);
  });

  it('may start with a byte-order mark, and hold brackets in its strings', async () => {
    const name = '['.repeat(100);
    expect((await admin.post('/groups', `\uFEFF{"name":"${name}"}`)).body).toMatchObject({ name });
  });

  it('is told when a number would have to be rounded', async () => {
    const price = '{"model":"m","inputPerMillion":0.10000000000000001,"outputPerMillion":1}';
    const problem = expectInvalid(await admin.post('/prices', price), 'inputPerMillion');
    expect(problem.detail).toContain('15 digits');
  });

  it('gets every faulty field named, up to a bound', async () => {
    const answer = await admin.post('/users', { email: 'no', labels: ['ok', ''], rol: 'admin' });
    const flood = await admin.post('/groups', { name: 'a', labels: Array(200).fill(1) });

    const paths = expectProblem(answer, 400, 'INVALID_INPUT').errors!.map(({ path }) => path);
    expect(paths).toEqual(['email', 'name', 'role', 'labels.1', 'rol']);
    expect(expectProblem(flood, 400).errors).toHaveLength(50);
  });
});

describe('the type of a body', () => {
  const OTHER_TYPES = ['text/plain', 'application/x-www-form-urlencoded', 'application/jsonp', '?'];

  it.each(OTHER_TYPES)('is refused if it is %s, unless there is no body', async (type) => {
    const headers = { 'content-type': type };

    const problem = expectProblem(await admin.post('/groups', { name: 'a' }, headers), 415);
    expect(problem.detail).toContain('application/json');
    expect((await anonymous.post('/auth/sign-out', '', headers)).status).toBe(200);
    expect((await anonymous.post('/auth/sign-out', undefined, headers)).status).toBe(200);
  });

  it.each(['application/json; charset=UTF-8', 'Application/JSON', 'application/merge-patch+json'])(
    'may be %s',
    async (type) => {
      const answer = await admin.post('/groups', { name: type }, { 'content-type': type });
      expect(answer.status).toBe(201);
    },
  );

  it('is refused if it is compressed', async () => {
    const answer = await admin.post('/groups', gzipSync('{}'), { 'content-encoding': 'gzip' });
    expect(expectProblem(answer, 415).detail).toContain('uncompressed');
  });
});

describe('a URL', () => {
  it.each([
    'size=0',
    'size=501',
    'size=1&size=2',
    'page=-1',
    'page=1.5',
    'status=asleep',
    'userId=7',
    'minCost=cheap',
    'from=yesterday',
    'to=2026-02-30',
  ])('with %s gets that parameter named', async (query) => {
    const { errors } = expectProblem(await admin.get(`/sessions?${query}`), 400);
    expect(errors?.map(({ path }) => path)).toEqual([query.split('=')[0]]);
  });

  it.each(['/users/7', '/sessions/unknown', '/nothing/here', `/agents/${'a'.repeat(5000)}`])(
    'that names nothing is a 404 (%#)',
    async (path) => {
      expectProblem(await admin.get(path), 404, 'NOT_FOUND');
    },
  );

  it.each(['/sessions/a%00b', '/sessions?q=%00', '/sessions/%E0%A4%A'])(
    'like %s is a 400',
    async (path) => {
      expectInvalid(await admin.get(path), '');
    },
  );

  it('with an unknown method is a 404, whatever the body', async () => {
    expectProblem(await admin.send('PUT', '/groups', 'text', { 'content-type': 'text/csv' }), 404);
  });
});

describe("a request that Node's parser refuses", () => {
  it('is told the limit on its URL and headers', async () => {
    const long = 'x'.repeat(100_000);

    expect(expectProblem(await admin.get(`/sessions?q=${long}`), 431).detail).toContain('16 KiB');
    expectProblem(await admin.get('/me', { cookie: long }), 431, 'TOO_LARGE');
  });

  it('gets a problem document if it is not HTTP', async () => {
    expectProblem(await sendRaw(server.url, ['HELLO THERE']), 400, 'INVALID_REQUEST');
    expectProblem(await postRaw('/groups', ['content-length: many']), 400, 'INVALID_REQUEST');
  });
});

describe('a cursor', () => {
  it('leads through every row once, whatever the names that it sorts by', async () => {
    const name = fc.string({ unit: fc.constantFrom(...Array.from('aA"\\,{}\'%é😀')) });
    for (const [index, text] of (await fc.sample(name, 12)).entries())
      await admin.make('/groups', { name: `${text}${index}` });
    const all = await admin.readAll('/groups');

    const paged = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await admin.read(`/groups?size=1&cursor=${cursor}`);
      paged.push(...page.content);
      cursor = page.nextCursor;
    }

    expect(paged).toEqual(all);
  });

  it('gives a page or is refused, however it is damaged', async () => {
    const { id: agentId } = await importingAgent(admin);
    for (const text of ['One', 'Two']) {
      await admin.make('/groups', { name: unique(text) });
      await admin.make('/sessions/import', { agentId, messages: [user(text)] });
    }
    const requests = ['/groups', '/sessions', '/audit'].map(async (list) => {
      const { nextCursor } = await admin.read(`${list}?size=1`);
      const key = Buffer.from(nextCursor, 'base64url');
      const changed = spoiled(JSON.parse(key.toString())).map((it) => JSON.stringify(it));
      return fc
        .oneof(damaged(key), changed)
        .map((cursor) => `${list}?cursor=${Buffer.from(cursor).toString('base64url')}`);
    });

    await fc.assert(
      fc.property(fc.oneof(...(await Promise.all(requests))), async (path) => {
        const answer = await admin.get(path);
        if (answer.status !== 200) expectInvalid(answer, 'cursor');
      }),
    );
  });
});

it('previews a declaration with any value spoiled, or refuses it', async () => {
  const files = Object.values(DECLARATION_SAMPLES).map((sample) => spoiled(sample));
  await fc.assert(
    fc.property(fc.oneof(...files), async (file) => {
      const form = uploadOf(JSON.stringify(file));
      const { status, text } = await admin.post('/imports?dryRun=true', form);

      expect([200, 400], text).toContain(status);
    }),
  );
});
