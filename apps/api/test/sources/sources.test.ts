import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { MINUTE, SYSTEM } from '../../src/platform/index.ts';
import { SourceFiles, SyncQueue } from '../../src/sources/index.ts';
import { SyncRunner } from '../../src/sources/syncing/sync-runner.ts';
import { listeningChannel } from '../support/alerts.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { unique } from '../support/given.ts';
import { Library, readUntil } from '../support/knowledge.ts';
import { byName, startLoopback, type Handler, type Received } from '../support/loopback.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { commit, git, scratchFolder, serveGit, writeFiles } from '../support/repositories.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';

const ROUTE = '/knowledge/sources';
const disk = scratchFolder();
const root = writeFiles(join(disk, 'allowed'), { 'readme.txt': 'The root' });
const outside = writeFiles(join(disk, 'allowed-not'), { 'secret.txt': 'The vault code' });

let routes: Record<string, Handler> = {};
let asked: Received[] = [];
const handle: Handler = (request, response) => {
  asked.push(request);
  if (request.url.includes('.git/') && !routes[request.url])
    return serveGit(root, request, response);
  return (routes[request.url] ?? status(404))(request, response);
};
const [site, otherSite] = [await startLoopback(handle), await startLoopback(handle)];
const embeddings = await startEmbeddingServer();
afterAll(() =>
  Promise.all([site, otherSite, embeddings].map((each) => each[Symbol.asyncDispose]())),
);

// Only its name is allowed, so by its address the same server stands for a private host.
const { admin, clock, given, server, sql, tools } = await signalboxForFile({
  SIGNALBOX_ALLOW_HOSTS: 'localhost',
  SIGNALBOX_SOURCE_ROOTS: root,
});
const [base, otherBase] = [byName(site.url), byName(otherSite.url)];
const queue = server.app.get(SyncQueue);
const member = await given.user('member');

let library: Library;
beforeEach(async () => {
  routes = {};
  asked = [];
  library = await Library.create(admin, await embeddings.settings(admin));
});

function status(code: number, headers = {}): Handler {
  return (_request, response) => response.writeHead(code, headers).end();
}

function file(body: string | Uint8Array, type = 'text/plain'): Handler {
  return (_request, response) => response.writeHead(200, { 'content-type': type }).end(body);
}

/** Its markup differs with every answer. */
function page(text: string, ...links: string[]): Handler {
  const anchors = links.map((href) => `<a href="${href}">More</a>`).join('');
  return (request, response) =>
    file(`<script>"${unique('nonce')}"</script><p>${text}</p>${anchors}`, 'text/html')(
      request,
      response,
    );
}

const newFolder = () => join(root, unique('folder'));
const fieldsOf = (origin: object, more = {}) => ({
  collectionId: library.id,
  name: unique('source'),
  origin,
  ...more,
});

/** The source, once its sync has ended and its documents are indexed. */
async function synced({ id }: any) {
  const source = await readUntil(admin, `${ROUTE}/${id}`, ({ syncing }) => !syncing);
  await readUntil(admin, library.path, ({ processingCount }) => processingCount === 0);
  return source;
}

const follow = async (origin: object, more = {}) =>
  synced(await admin.make(ROUTE, fieldsOf(origin, more)));
const sync = async ({ id }: any) => synced(await admin.make(`${ROUTE}/${id}/sync`, undefined));
const change = async ({ id }: any, body: object) =>
  synced((await admin.patch(`${ROUTE}/${id}`, body)).body);
const documentsOf = ({ id }: any) => admin.readAll(`/knowledge?sourceId=${id}`);
const pathsOf = async ({ id }: any) =>
  (await admin.readAll(`${ROUTE}/${id}/files`)).map(({ path }): string => path).toSorted();
const found = (query: string, fields = {}) =>
  library.namesFound(query, { mode: 'KEYWORD', ...fields });

describe('a folder', () => {
  it('embeds only what changed, removes what is gone, and embeds nothing when nothing did', async () => {
    const folder = writeFiles(newFolder(), {
      'docs/leave.md': 'Staff get 25 days of leave.',
      'docs/parking.md': 'Parking is free.',
      'src/main.go': 'package main\n\nfunc Shunt() {}',
      'src/Makefile': 'build:\n\tgo build',
      'src/tool.bin': new Uint8Array([1, 0, 2, 65]),
      'notes.txt': 'Not asked for',
    });
    const source = await follow({ type: 'folder', folder, paths: ['docs/*.md', 'src'] });
    expect(source).toMatchObject({
      fileCount: 4,
      lastSync: { status: 'SUCCEEDED', added: 4, skipped: [{ path: 'src/tool.bin' }] },
    });
    expect(await found('shunt')).toEqual(['src/main.go']);

    embeddings.texts.length = 0;
    expect((await sync(source)).lastSync).toMatchObject({ added: 0, changed: 0, unchanged: 4 });
    expect(embeddings.texts).toEqual([]);

    writeFiles(folder, { 'docs/leave.md': 'Staff get 30 days of leave.', 'docs/parking.md': null });
    expect((await sync(source)).lastSync).toMatchObject({ changed: 1, removed: 1, unchanged: 2 });
    expect(embeddings.texts).toEqual(['Staff get 30 days of leave.']);
    expect(await found('25 parking')).toEqual([]);
    expect(await found('30')).toEqual(['docs/leave.md']);
  });

  it('follows no link out of itself, and must lie under an allowed root', async () => {
    const folder = writeFiles(newFolder(), { 'a.txt': 'Inside', '.git/config': 'A token' });
    symlinkSync(join(outside, 'secret.txt'), join(folder, 'file-link.txt'));
    symlinkSync(outside, join(folder, 'folder-link'));
    symlinkSync('.git/config', join(folder, 'config.txt'));
    symlinkSync('a.txt', join(folder, 'b.txt'));

    const source = await follow({ type: 'FOLDER', folder });
    expect(await pathsOf(source)).toEqual(['a.txt', 'b.txt']);
    expect(source.lastSync.skippedCount).toBe(3);

    for (const path of [outside, '../allowed-not', join(folder, 'folder-link')])
      expectInvalid(
        await admin.post(ROUTE, fieldsOf({ type: 'FOLDER', folder: path })),
        'origin.folder',
      );
    const climbing = { type: 'FOLDER', folder, paths: ['../**'] };
    expectInvalid(await admin.post(ROUTE, fieldsOf(climbing)), 'origin.paths.0');
    expectProblem(
      await member.api.post(ROUTE, fieldsOf({ type: 'FOLDER', folder })),
      403,
      'FORBIDDEN',
    );
  });

  it('is listed and read but not searched while it is not indexed', async () => {
    const folder = writeFiles(newFolder(), { 'map.txt': 'The yard has nine tracks.' });
    const source = await follow({ type: 'FOLDER', folder }, { index: false });
    const limits = { maxFiles: 5, maxCharacters: 8 };
    const read = () => server.app.get(SourceFiles).read(SYSTEM, [source.id], '*.txt', limits);
    expect(await read()).toMatchObject([{ path: 'map.txt', text: 'The yard' }]);
    expect(await documentsOf(source)).toEqual([]);

    await change(source, { index: true });
    expect(await found('yard')).toEqual(['map.txt']);
    await change(source, { index: false, labels: ['yard'] });
    expect(await sql('SELECT FROM knowledge_documents WHERE source_id = $1', [source.id])).toEqual(
      [],
    );
    expect(await read()).toEqual([]);
  });
});

describe("a source's documents", () => {
  const withFile = (text: string) =>
    follow({ type: 'FOLDER', folder: writeFiles(newFolder(), { 'fares.txt': text }) });

  it('can be searched alone, and are named in what an agent retrieves', async () => {
    const [old, current] = [await withFile('The fare is 2.'), await withFile('The fare is 3.')];
    const [uploaded] = await library.add({ 'fares.txt': 'The fare is 4.' });
    expect(uploaded.sourceId).toBeNull();

    for (const mode of ['HYBRID', 'VECTOR', 'KEYWORD']) {
      expect(await library.search('fare', { mode, sourceIds: [old.id] })).toMatchObject([
        { text: 'The fare is 2.', sourceId: old.id, sourceName: old.name },
      ]);
    }
    const both = await admin.read(`/knowledge/search?query=fare&sourceIds=${old.id},${current.id}`);
    expect(both.results).toHaveLength(2);
    expect(await found('fare', { sourceIds: [] })).toEqual([]);

    const agent = await given.agent([{ text: 'It depends.' }]);
    await library.assign(agent.id);
    const { sessionId } = await admin.make(`/agents/${agent.id}/runs`, { message: 'fare' });
    const [{ passages }] = await eventsOf(admin, sessionId, 'knowledge.retrieved');
    expect(new Set(passages.map(({ sourceId }: any) => sourceId))).toEqual(
      new Set([old.id, current.id, null]),
    );
  });

  it('take its labels, change only with it, and go with it', async () => {
    const source = await follow({
      type: 'FOLDER',
      folder: writeFiles(newFolder(), { 'a.txt': 'A fare', 'b.txt': 'No fare' }),
    });
    const [{ id, sourceName }] = await documentsOf(source);
    expect(sourceName).toBe(source.name);
    expectProblem(await admin.patch(`/knowledge/${id}`, { labels: [] }), 409, 'SYNCED');
    expectProblem(await admin.delete(`/knowledge/${id}`), 409, 'SYNCED');

    const holder = await given.user('member', { labels: ['fares'] });
    expect(await change(source, { labels: ['fares'] })).toMatchObject({
      locked: true,
      fileCount: 0,
    });
    expect(await pathsOf(source)).toEqual([]);
    expect(await found('fare', { sourceIds: [source.id] })).toEqual([]);
    expectProblem(await member.api.post(`${ROUTE}/${source.id}/sync`), 404, 'NOT_FOUND');
    expect(await library.as(holder.api).namesFound('fare')).toHaveLength(2);

    await admin.delete(`${ROUTE}/${source.id}`);
    expect(await library.as(holder.api).namesFound('fare')).toEqual([]);
    expect(
      await sql(
        'SELECT FROM knowledge_term_counts WHERE shelf_id NOT IN (SELECT id FROM knowledge_shelves)',
      ),
    ).toEqual([]);
  });
});

describe('a git repository', () => {
  it('is fetched over HTTP at a ref, with credentials that go to its own server only', async () => {
    const name = `${unique('repo')}.git`;
    const folder = join(root, name);
    const first = commit(folder, {
      'docs/gauge.md': 'The gauge is narrow.',
      'main.go': 'package main',
    });
    git(folder, 'tag', '--annotate', '--message=First', 'v1');
    const second = commit(folder, { 'docs/gauge.md': 'The gauge is standard.' });
    const origin = { type: 'GIT', repo: `${base}/${name}`, paths: ['**/*.md'] };
    const headers = { Authorization: 'Bearer a-long-stored-token' };

    const source = await follow(origin, { headers });
    expect(source).toMatchObject({
      headerNames: ['authorization'],
      lastSync: { revision: second, added: 1 },
    });
    expect(asked.map((each) => each.headers.authorization)).toEqual([
      headers.Authorization,
      headers.Authorization,
    ]);
    expect(JSON.stringify(await sql('SELECT * FROM knowledge_sources'))).not.toContain(
      'stored-token',
    );

    const refs = `/${name}/info/refs?service=git-upload-pack`;
    routes[`/moved${refs}`] = status(301, { location: otherBase + refs });
    asked = [];
    const moved = await change(source, {
      origin: { ...origin, repo: `${base}/moved/${name}`, ref: 'v1' },
    });
    expect(moved.lastSync).toMatchObject({ revision: first, changed: 1 });
    expect(asked.map((each) => each.headers.authorization)).toEqual([
      headers.Authorization,
      undefined,
      undefined,
    ]);

    const failed = await change(source, { origin: { ...origin, ref: 'v9' } });
    expect(failed.lastSync).toMatchObject({
      status: 'FAILED',
      error: expect.stringContaining('"v9"'),
    });
    expect(await found('narrow')).toEqual(['docs/gauge.md']);

    const elsewhere = { origin: { ...origin, repo: `${otherBase}/${name}` } };
    expectInvalid(await admin.patch(`${ROUTE}/${source.id}`, elsewhere), 'headers');
    expectProblem(await member.api.post(ROUTE, fieldsOf(origin, { headers })), 403, 'FORBIDDEN');
  });

  it('is read from its objects on disk, and only within its folder', async () => {
    const folder = writeFiles(newFolder(), { 'a.txt': 'Committed' });
    symlinkSync(join(outside, 'secret.txt'), join(folder, 'link.txt'));
    const revision = commit(folder, {});
    const bare = unique('bare');
    git(root, 'clone', '--bare', '--no-local', folder, bare);

    const source = await follow({ type: 'GIT', repo: bare, ref: 'main' });
    expect(source.lastSync).toMatchObject({ revision, added: 1, skipped: [{ path: 'link.txt' }] });

    commit(outside, {});
    const pointer = writeFiles(newFolder(), { '.git': `gitdir: ${join(outside, '.git')}\n` });
    const { lastSync } = await change(source, { origin: { type: 'GIT', repo: pointer } });
    expect(lastSync).toMatchObject({
      status: 'FAILED',
      error: expect.stringContaining('outside its folder'),
    });
    expect(await pathsOf(source)).toEqual(['a.txt']);
  });

  it.each([
    ['repo', '--version'],
    ['repo', 'git@localhost:team/repo.git'],
    ['repo', `file://${root}`],
    ['repo', base.replace('//', '//user:secret@')],
    ['repo', `${site.url}/repo.git`],
    ['repo', outside],
    ['ref', '--version'],
    ['ref', '../../HEAD'],
  ])('refuses a bad %s (%#)', async (field, value) => {
    const origin = { type: 'GIT', repo: `${base}/repo.git`, [field]: value };
    expectInvalid(await admin.post(ROUTE, fieldsOf(origin)), `origin.${field}`);
  });
});

describe('a site', () => {
  it('is crawled within its depth, page and size limits, its origin and its robots.txt', async () => {
    routes = {
      '/robots.txt': file('User-agent: *\nDisallow: /private'),
      '/docs/': page('Start', '/private', 'a#top', 'a', 'large', `${otherBase}/docs/a`),
      '/docs/a': page('Signals', 'deep'),
      '/docs/deep': page('Too deep'),
      '/docs/large': page('word '.repeat(300)),
      '/private': page('Private'),
    };
    const origin = { type: 'SITE', urls: [`${base}/docs/`], maxDepth: 1, maxPageKb: 1 };
    const source = await follow(origin);
    expect(asked.map(({ url }) => url)).toEqual([
      '/robots.txt',
      '/docs/',
      '/docs/a',
      '/docs/large',
    ]);
    expect(source.lastSync).toMatchObject({ status: 'SUCCEEDED', added: 2, skippedCount: 2 });

    embeddings.texts.length = 0;
    expect((await sync(source)).lastSync.unchanged).toBe(2);
    expect(embeddings.texts).toEqual([]);

    await change(source, { origin: { ...origin, maxPages: 1 } });
    expect(await pathsOf(source)).toEqual([`${base}/docs/`]);
  });

  it.for(['SITE', 'HTTP'])(
    'keeps its content when a sign-in page answers in its place: %s',
    async (type) => {
      const form = '<form><input name="user"><input type="Password"></form>';
      routes = {
        '/guide.html': file(`${form}<p>${'Points are heated. '.repeat(60)}</p>`, 'text/html'),
      };
      const url = `${base}/guide.html`;
      const source = await follow(type === 'SITE' ? { type, urls: [url] } : { type, url });
      expect(await pathsOf(source)).toHaveLength(1);

      routes = { '/guide.html': file(`<h1>Sign in</h1>${form}`, 'text/html') };

      expect((await sync(source)).lastSync).toMatchObject({
        status: 'FAILED',
        error: expect.stringContaining('a sign-in page'),
      });
      expect(await pathsOf(source)).toHaveLength(1);
    },
  );

  it('keeps the pages that are out of reach, and alerts once when that goes on', async () => {
    const channel = await listeningChannel(admin, tools);
    routes = {
      '/': page('Start', 'a', 'b'),
      '/a': page('A', 'c'),
      '/b': page('B'),
      '/c': page('C'),
    };
    const source = await follow({ type: 'SITE', urls: [base], maxDepth: 2 });

    routes = { ...routes, '/a': status(503), '/b': status(404) };
    expect((await sync(source)).lastSync).toMatchObject({
      status: 'PARTIAL',
      removed: 1,
      error: expect.stringContaining('503'),
    });
    routes = {};
    expect((await sync(source)).lastSync.status).toBe('FAILED');
    expect(await pathsOf(source)).toEqual([`${base}/`, `${base}/a`, `${base}/c`]);
    expect(await channel.queuedEvents()).toEqual([]);

    await sync(source);
    await sync(source);
    expect(await channel.queuedEvents()).toEqual(['source.failing']);
  });
});

describe('a download', () => {
  const origin = { type: 'HTTP', url: `${base}/notice.txt` };

  it('is unpacked if it is an archive, and kept if the next is not', async () => {
    routes['/docs.zip'] = file(zipSync({ 'v1/docs/a.md': Buffer.from('Points are heated.') }));
    const source = await follow({ type: 'HTTP', url: `${base}/docs.zip`, paths: ['docs/**'] });
    routes['/docs.zip'] = page('Sign in');
    expect((await sync(source)).lastSync.error).toMatch(/not a zip/);
    expect(await found('heated')).toEqual(['docs/a.md']);
  });

  it('is not followed to a private address', async () => {
    routes['/notice.txt'] = status(302, { location: `${otherSite.url}/inner` });
    expect((await follow(origin)).lastSync.error).toMatch(/Refused/);
    expect(asked).toHaveLength(1);
  });

  it('is fetched as its pull policy and its interval say', async () => {
    await sql('DELETE FROM knowledge_sources');
    const sources: any[] = [];
    for (const pullPolicy of ['ALWAYS', 'IF_NOT_PRESENT', 'NEVER']) {
      routes[`/${pullPolicy}`] = file('A notice');
      const url = `${base}/${pullPolicy}`;
      sources.push(await follow({ type: 'HTTP', url }, { pullPolicy, syncIntervalMinutes: 60 }));
    }
    const fetchedSince = async () => {
      for (const source of sources) await synced(source);
      return asked
        .splice(0)
        .map(({ url }) => url.slice(1))
        .toSorted();
    };
    expect(await fetchedSince()).toEqual(['ALWAYS', 'IF_NOT_PRESENT']);

    await queue.pullAtStart();
    await queue.startDue();
    expect(await fetchedSince()).toEqual(['ALWAYS']);

    clock.advance(61 * MINUTE);
    // The server's own tick may hold the chore at this moment.
    await expect.poll(() => queue.startDue().then(() => asked.length)).toBe(2);
    expect(await fetchedSince()).toEqual(['ALWAYS', 'IF_NOT_PRESENT']);
    expect((await sync(sources[2])).lastSync.added).toBe(1);
  });

  /** A source whose first sync waits for its answer until `release` is called. */
  async function heldSync() {
    const arrival = Promise.withResolvers<() => void>();
    routes['/notice.txt'] = (request, response) =>
      arrival.resolve(() => file('The old notice')(request, response));
    const source = await admin.make(ROUTE, fieldsOf(origin));
    const release = await arrival.promise;
    routes['/notice.txt'] = file('The new notice');
    return { source, release };
  }

  it('has one sync at a time, and one more for all that were asked for meanwhile', async () => {
    const { source, release } = await heldSync();
    await Promise.all([1, 2, 3].map(() => admin.post(`${ROUTE}/${source.id}/sync`)));
    release();
    expect((await synced(source)).lastSync.changed).toBe(1);
    expect(asked).toHaveLength(2);
  });

  it('is finished by the next delivery of its job, and the stalled one then writes nothing', async () => {
    const { source, release } = await heldSync();
    const jobOf = async () =>
      (
        await sql(`SELECT data, state FROM pgboss.job WHERE data->>'sourceId' = $1`, [source.id])
      )[0];
    await server.app.get(SyncRunner).run((await jobOf()).data, new AbortController().signal);
    release();
    await expect.poll(async () => (await jobOf())?.state).not.toBe('active');
    await synced(source);
    expect(await library.search('notice')).toMatchObject([{ text: 'The new notice' }]);
  });
});
