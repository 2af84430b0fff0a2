import { gzipSync } from 'node:zlib';
import { afterAll, beforeEach, expect, it } from 'vitest';
import { Pages } from '../../src/knowledge/pages/pages.ts';
import { HOUR } from '../../src/platform/index.ts';
import { pdfOf } from '../support/documents.ts';
import { Library, readUntil, settled } from '../support/knowledge.ts';
import { byName, startLoopback } from '../support/loopback.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';

type Reply = { status?: number; headers?: Record<string, string>; body?: string | Buffer };

let replies: Record<string, Reply> = {};
let asked: string[] = [];
const site = await startLoopback(({ url }, response) => {
  asked.push(url);
  const { status = 200, headers, body } = replies[url] ?? { status: 404 };
  response.writeHead(status, { 'content-type': 'text/html', ...headers }).end(body);
});
afterAll(() => site[Symbol.asyncDispose]());
beforeEach(() => {
  replies = {};
  asked = [];
});

// Only its name is allowed, so by its address the same server stands for a private host.
const { admin, clock, given, server } = await signalboxForFile({
  SIGNALBOX_ALLOW_HOSTS: 'localhost',
});
const library = await Library.create(admin);
const base = byName(site.url);

const page = (text: string) => ({
  body: `<title>News</title><nav><a href="/">Home menu</a></nav><main><p>${text}</p></main>`,
});

async function add(path: string, fields: object = {}) {
  const { documents } = await admin.make('/knowledge/urls', {
    collectionId: library.id,
    url: base + path,
    ...fields,
  });
  return settled(admin, documents[0].id);
}

const textOf = async ({ id }: any) => (await admin.get(`/knowledge/${id}/text`)).text;

it('indexes a page without its navigation, and a file by its type', async () => {
  replies['/news'] = page('The canteen opens at nine.');
  replies['/latin'] = {
    headers: { 'content-type': 'text/plain; charset=iso-8859-1', 'content-encoding': 'gzip' },
    body: gzipSync(Buffer.from('Café', 'latin1')),
  };
  replies['/report?id=1'] = {
    headers: { 'content-type': 'application/pdf' },
    body: pdfOf(['A report.']),
  };

  const news = await add('/news#top', { description: 'Daily' });
  expect(news).toMatchObject({
    status: 'INDEXED',
    name: `${base}/news`,
    title: 'News',
    description: 'Daily',
  });
  expect(await textOf(news)).toContain('The canteen opens at nine.');
  expect(await textOf(news)).not.toContain('Home menu');
  expect(await textOf(await add('/latin'))).toBe('Café');
  expect(await add('/report?id=1')).toMatchObject({ status: 'INDEXED', format: 'PDF' });
});

it('obeys robots.txt, also after a redirect', async () => {
  replies['/robots.txt'] = {
    body: 'User-agent: *\nDisallow:\n\nUser-agent: Signalbox\nDisallow: /private',
  };
  replies['/moved'] = { status: 302, headers: { location: '/private/b' } };

  for (const path of ['/private/a', '/moved']) {
    expect(await add(path)).toMatchObject({
      status: 'FAILED',
      error: expect.stringContaining('robots.txt does not allow'),
    });
  }
  replies['/robots.txt'] = { status: 500 };
  expect((await add('/open')).error).toContain('500 for its robots.txt');
  expect(asked.filter((url) => url !== '/robots.txt')).toEqual(['/moved']);
});

it('refuses a private address, whether it is given or redirected to', async () => {
  replies['/inward'] = { status: 302, headers: { location: `${site.url}/inside` } };

  expectInvalid(
    await admin.post('/knowledge/urls', { collectionId: library.id, url: `${site.url}/inside` }),
    'url',
  );
  expect((await add('/inward')).error).toContain('not a public address');
  expect(asked).toEqual(['/robots.txt', '/inward']);
});

it('refreshes a page when it is due, and keeps the last good version when that fails', async () => {
  const refresh = async (hours: number, isDone: (document: any) => boolean) => {
    clock.advance(hours * HOUR);
    await server.app.get(Pages).refreshDue();
    return readUntil(admin, `/knowledge/${first.id}`, isDone);
  };
  replies['/rates'] = page('The rate is four.');
  const first = await add('/rates', { refreshHours: 2 });

  replies['/rates'] = page('The rate is five.');
  expect((await refresh(1, () => true)).fetchedAt).toBe(first.fetchedAt);
  await refresh(1, ({ updatedAt, status }) => updatedAt > first.updatedAt && status === 'INDEXED');
  expect(asked.filter((url) => url === '/rates')).toHaveLength(2);

  replies['/rates'] = { status: 404 };
  expect(await refresh(2, ({ status }) => status === 'FAILED')).toMatchObject({
    error: expect.stringContaining('The site answered 404.'),
    searchable: true,
  });
  expect(await textOf(first)).toContain('The rate is five.');
});

it("loads a page into an agent's own collection, which it makes once", async () => {
  replies['/a'] = page('Alpacas hum.');
  replies['/b'] = page('Llamas spit.');
  const agent = await given.agent([{ text: 'They hum [1].' }]);
  const load = async (path: string) =>
    (await admin.make(`/agents/${agent.id}/knowledge/load`, { url: base + path })).documents[0];

  const [first, second] = await Promise.all([load('/a'), load('/b')]);
  expect(second.collectionId).toBe(first.collectionId);
  await settled(admin, first.id);
  const { sources } = await admin.make(agent.runs, { message: 'What do alpacas do?' });
  expect(sources[0]).toMatchObject({ documentId: first.id, cited: true });
  expectProblem(await admin.post('/agents/nobody/knowledge/load', { url: `${base}/a` }), 404);
});
