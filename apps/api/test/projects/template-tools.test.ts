import { execFileSync } from 'node:child_process';
import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import type { Client } from '../support/client.ts';
import { uploadOf } from '../support/declarations.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { unique } from '../support/given.ts';
import { readUntil } from '../support/knowledge.ts';
import { sendJson, startLoopback, type Received } from '../support/loopback.ts';
import { connectV2 } from '../support/mcp-clients.ts';
import { OutsideAgent } from '../support/outside.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';
import { hasTestData, readTestData } from '../support/test-data.ts';

const FILES = {
  'README.md': '# Orchard\n\nA shop for apples.\n',
  'docs/development/security.md': '# Security\n\nThe sandbox refuses paths that leave the root.\n',
  'docs/user/refunds.md': '# Refunds\n\nBruised apples are refunded within nine days.\n',
  'internal/tools/price.go':
    'package tools\n\n// Price is in cents.\nfunc Price() int { return 40 }\n',
  'payroll/wages.md': 'Pickers earn eleven crowns a basket.\n',
  Makefile: 'build:\n\tgo build\nlint:\n\tgo vet\n',
};

const scratch = await mkdtemp(join(tmpdir(), 'signalbox-projects-'));
const [roots, tree, bare] = ['roots', 'roots/orchard', 'roots/orchard.git'].map((path) =>
  join(scratch, path),
) as [string, string, string];
for (const [path, text] of Object.entries({ ...FILES, '../../outside.md': 'Not of the project' })) {
  await mkdir(dirname(join(tree, path)), { recursive: true });
  await writeFile(join(tree, path), text);
}
const git = (...words: string[]) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...words], {
    cwd: tree,
    env: { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' },
    stdio: 'pipe',
  });
git('init');
git('add', '.');
git('commit', '--message', 'Start');
git('clone', '--bare', '.', bare);
await symlink('../../outside.md', join(tree, 'leaves.md'));
await symlink('payroll/wages.md', join(tree, 'alias.md'));
await writeFile(join(tree, '.env.local'), 'Not of the project');
await writeFile(join(tree, '.env.example'), 'TOKEN=');
await symlink('.env.local', join(tree, 'settings.txt'));

const embeddings = await startEmbeddingServer();
const { admin, given, server } = await signalboxForFile({
  SIGNALBOX_SOURCE_ROOTS: roots,
  SIGNALBOX_ALLOW_HOSTS: 'localhost',
});
afterAll(async () => {
  await embeddings[Symbol.asyncDispose]();
  await rm(scratch, { recursive: true, force: true });
});

const toolOf = (template: string, params: Record<string, string> = {}, rest: object = {}) => ({
  description: 'A tool for a test',
  template,
  params: Object.entries(params).map(([name, type]) => ({ name, type, required: true })),
  ...rest,
});

const fileOf = (tools: object, sources: object = {}, conventions: object = {}) => ({
  version: '1',
  project: { name: unique('Orchard'), description: 'Sells apples', sources },
  conventions,
  tools,
});

const ORCHARD = fileOf(
  {
    about: toolOf(
      '{{ .mcpsmithy.Project }}\n{{ .mcpsmithy.Tools }}\n{{ .mcpsmithy.Source "docs" }}',
    ),
    rules: toolOf('{{ conventions_for .path }}', { path: 'project_file_path' }),
    find: toolOf(
      '{{ search_for .query .limit 200 }}',
      { query: 'string' },
      { options: { limit: 1 } },
    ),
    open: toolOf('{{ file_read .glob }}', { glob: 'string' }),
    targets: toolOf('{{ file_read "Makefile" | grep `^\\w+:` 0 0 }}'),
  },
  {
    local: {
      docs: { paths: ['docs/**/*.md'], description: 'The manual' },
      code: { paths: ['internal/**'], index: false },
      payroll: { paths: ['payroll/**'] },
    },
  },
  {
    money: {
      scope: '**/*.go',
      description: 'Prices are whole cents.',
      docs: [{ source: 'docs', paths: ['docs/user/refunds.md'] }],
      relations: [{ target: 'tone', description: 'for error messages' }],
    },
    tone: { scope: '*', description: 'Write plainly.' },
    returns: { description: 'Never argue with a customer.', tags: ['refund'] },
  },
);

async function syncedSources(collectionId: string): Promise<any[]> {
  const isDone = ({ content }: any) => content.every(({ syncing }: any) => !syncing);
  return (await readUntil(admin, `/knowledge/sources?collectionId=${collectionId}`, isDone))
    .content;
}

/** Imports the file, gives its collection the stand-in model and then its root, and waits for the sync. */
async function importAt(root: string, file: object | string, prefix: string) {
  const imported = await admin.make('/imports', uploadOf(file, { prefix }));
  const { collectionId } = imported.project;
  await admin.patch(`/knowledge/collections/${collectionId}`, await embeddings.settings(admin));
  expect((await admin.patch(`/imports/${imported.id}`, { root })).status).toBe(200);

  const sources = await syncedSources(collectionId);
  await readUntil(
    admin,
    `/knowledge?collectionId=${collectionId}&status=PROCESSING`,
    ({ content }) => content.length === 0,
  );
  return { ...imported, collectionId, sources };
}

/** The official client with the key of `api`. Its calls give their text, marked if they failed. */
async function connect(api: Client, sessionId = unique('session')) {
  const client = await connectV2(`${server.url}/mcp`, {
    ...api.headers,
    'Signalbox-Session-Id': sessionId,
  });
  onTestFinished(() => client.close());
  const call = async (name: string, input: Record<string, unknown> = {}): Promise<string> => {
    const { content, isError } = (await client.callTool({ name, arguments: input })) as any;
    return (isError ? 'FAILED: ' : '') + content.map(({ text }: any) => text).join('\n');
  };
  return { client, call, sessionId };
}

const headingsIn = (text: string) => text.match(/(?<=^## ).*/gm);

describe('a project in a git repository', { timeout: 180_000 }, () => {
  it('gives an MCP client its conventions, search results and files', async () => {
    const imported = await importAt(bare, ORCHARD, 'git');
    expect(imported.warnings).toEqual([expect.stringContaining('until the import has a root')]);
    const { client, call } = await connect(admin);

    const { tools } = await client.listTools();
    const listed = tools.find(({ name }) => name === 'git_find');
    expect(listed?.inputSchema.properties).toEqual({ query: { type: 'string' } });
    expect(listed?.annotations).toEqual({ readOnlyHint: true, idempotentHint: true });

    const rules = await call('git_rules', { path: 'internal/tools/price.go' });
    expect(headingsIn(rules)).toEqual(['money', 'tone']);
    expect(rules).toContain('Prices are whole cents.\nRead (docs): docs/user/refunds.md');
    expect(rules).toContain('Related: tone (for error messages)');
    expect(headingsIn(await call('git_rules', { path: 'README.md' }))).toEqual(['tone']);

    const found = await call('git_find', { query: 'refunds for bruised apples' });
    expect(headingsIn(found)).toEqual(['returns', 'docs/user/refunds.md, Refunds (docs)']);
    expect(found).toContain('within nine days');
    expect(await call('git_find', { query: 'func Price' })).not.toContain('price.go');
    expect(await call('git_find', { query: 'apples', limit: 9 })).toMatch(/^FAILED.*"limit"/);

    expect(await call('git_targets')).toBe('build:\nlint:');
    expect(await call('git_about')).toMatch(
      /Sells apples.*- git_rules: A tool.*docs\/\*\*\/\*.md\): The manual$/s,
    );
  });

  it.runIf(hasTestData('published mcpsmithy files'))('serves the published file', async () => {
    const text = readTestData('declarations/mcpsmithy/mcpsmithy/.mcpsmithy.yaml');
    const { items } = await importAt(tree, text, 'real');
    expect(items.map(({ tool }: any) => tool.unavailable)).toEqual([null, null, null, null]);
    const { call } = await connect(admin);

    const conventions = await call('real_find_convention', { path: 'internal/tools/price.go' });
    expect(headingsIn(conventions)).toEqual(['code-style', 'documentation', 'tool-engine']);
    const found = headingsIn(await call('real_search', { query: 'sandbox security' }));
    expect(found?.slice(0, 2)).toEqual([
      'tool-engine',
      'docs/development/security.md, Security (developer-docs)',
    ]);
    expect(await call('real_project_info')).toMatch(/developer-docs.*real_search.*sources-search/s);
    expect(await call('real_project_commands')).toContain(`(run from ${tree})`);
  });
});

describe('a project in a folder', () => {
  let project: Awaited<ReturnType<typeof importAt>>;
  beforeAll(async () => {
    project = await importAt(tree, ORCHARD, 'dir');
  });

  it('reads nothing outside its root, and neither git’s files nor those for secrets', async () => {
    const { call } = await connect(admin);
    expect(await call('dir_open', { glob: 'README.md' })).toBe(FILES['README.md']);
    expect(await call('dir_open', { glob: '.env.example' })).toBe('TOKEN=');
    expect(await call('dir_open', { glob: '**' })).not.toMatch(/Not of the project|\.git|FAILED/);
    for (const glob of [
      '../../outside.md',
      join(scratch, 'outside.md'),
      'leaves.md',
      '.git/config',
      '.g*/*',
      '.env.local',
      'settings.txt',
    ])
      expect(await call('dir_open', { glob })).toMatch(/^FAILED: The tool failed in file_read/);
    expect(await call('dir_rules', { path: '../x.go' })).toMatch(
      /^FAILED.*not run.*path must be relative/,
    );

    const refused = await admin.patch(`/imports/${project.id}`, { root: scratch });
    expect(refused.body.errors).toEqual([
      { path: 'root', message: expect.stringContaining('ROOTS') },
    ]);
  });

  it('serves an agent that lists the tool, and not one that merely has a key', async () => {
    const agent = await given.agentCalling({ name: 'dir_find' } as never, { query: 'bruised' });
    await admin.make(agent.runs, { message: 'Look it up' });
    expect(JSON.stringify(agent.requests.at(-1)?.messages)).toContain('within nine days');

    const listing = await OutsideAgent.create(admin, { tools: ['dir_targets'] });
    expect((await listing.execute('dir_targets')).result).toBe('build:\nlint:');
    const stranger = await OutsideAgent.create(admin);
    expect((await stranger.execute('dir_targets')).error).toContain('may not read this project');
    await admin.delete(`/agents/${agent.id}`);
    await admin.patch(`/agents/${listing.id}`, { tools: [] });
  });

  it('holds labels on every function, and marks the session with them', async () => {
    const holder = await given.user('admin', { labels: ['hr', 'staff'] });
    const earlier = await connect(holder.api);
    await earlier.call('dir_open', { glob: 'payroll/wages.md' });
    const payroll = project.sources.find(({ name }) => name === 'payroll');
    await holder.api.patch(`/knowledge/sources/${payroll.id}`, { labels: ['hr'] });

    const attempts = [
      ['dir_find', { query: 'what pickers earn' }],
      ['dir_open', { glob: '**/*.md' }],
      ['dir_open', { glob: 'alias.md' }],
    ] as const;
    const without = await connect(admin);
    const sessionIds = [earlier.sessionId];
    for (const [name, input] of attempts) {
      expect(await without.call(name, input)).not.toContain('crowns');
      const { call, sessionId } = await connect(holder.api);
      expect(await call(name, input)).toContain('crowns');
      sessionIds.push(sessionId);
    }
    for (const id of sessionIds) {
      expect((await admin.get(`/sessions/${id}/events`)).text).not.toContain('crowns');
      expect((await holder.api.get(`/sessions/${id}/events`)).text).toContain('crowns');
    }

    await holder.api.patch(`/knowledge/collections/${project.collectionId}`, { labels: ['staff'] });
    expect(await without.call('dir_rules', { path: 'a.go' })).toMatch(/^FAILED.*lacks a label/);
  });

  it('follows a changed file, and goes whole when it is deleted', async () => {
    const { docs, code } = (ORCHARD.project.sources as any).local;
    const changed = {
      ...ORCHARD,
      project: { ...ORCHARD.project, sources: { local: { docs, code } } },
    };
    const again = await admin.make('/imports', uploadOf(changed, { prefix: 'dir' }));
    expect(again).toMatchObject({
      id: project.id,
      project: { root: tree },
      differences: [{ path: 'sources.payroll' }],
    });
    const kept = await admin.readAll(`/knowledge/sources?collectionId=${project.collectionId}`);
    expect(kept.map(({ id }) => id)).toEqual(project.sources.slice(0, 2).map(({ id }) => id));

    expect((await admin.delete(`/imports/${project.id}`)).status).toBe(200);
    expect((await admin.get(`/knowledge/collections/${project.collectionId}`)).status).toBe(404);
    expect(await admin.readAll(`/guidelines?library=${project.project.library}`)).toEqual([]);
    expect((await admin.get(`/tools/${project.items[0].tool.id}`)).status).toBe(404);
  });
});

it('sends requests only where it may, with the credential of that origin', async () => {
  const requests: Received[] = [];
  await using elsewhere = await startLoopback((request, response) => {
    requests.push(request);
    sendJson(response, 'elsewhere');
  });
  const other = elsewhere.url.replace('127.0.0.1', 'localhost');
  await using service = await startLoopback((request, response) => {
    requests.push(request);
    if (request.url === '/moved') response.writeHead(302, { location: other }).end();
    else if (request.url === '/long') sendJson(response, 'x'.repeat(5000));
    else sendJson(response, '\u001B[31mred\u001B[0m', request.url === '/broken' ? 500 : 201);
  });
  const base = service.url.replace('127.0.0.1', 'localhost');
  const options = { urlAllowList: [base] };
  const file = fileOf({
    fetch: toolOf('{{ http_get .url 1 }}', { url: 'string' }, { options }),
    anywhere: toolOf('{{ http_get .url }}', { url: 'string' }),
    store: toolOf(
      `{{ http_put "${base}/notes" .text "text/plain" }}`,
      { text: 'string' },
      { log_params: false },
    ),
  });
  const imported = await admin.make(
    '/imports',
    uploadOf(file, { credential: 'token-of-the-service' }),
  );
  expect(imported.credentials).toEqual([{ name: base, type: 'origin', supplied: true }]);
  const { call, sessionId } = await connect(admin);

  expect(await call('fetch', { url: `${base}/log` })).toBe('red');
  expect(await call('fetch', { url: `${base}/long` })).toHaveLength(1024);
  expect(await call('fetch', { url: `${base}/broken` })).toMatch(/^FAILED.*status 500: red/);
  expect(await call('fetch', { url: other })).toContain("not in the tool's urlAllowList");
  expect(await call('fetch', { url: `${base}/moved` })).toContain("not in the tool's urlAllowList");
  expect(await call('anywhere', { url: service.url })).toContain('SIGNALBOX_ALLOW_HOSTS');
  expect(await call('anywhere', { url: `${base}/chosen` })).toBe('red');
  expect(await call('store', { text: 'a private note' })).toBe('red');

  const sent = 'Bearer token-of-the-service';
  expect(requests.map(({ url, headers }) => [url, headers.authorization])).toEqual([
    ...['/log', '/long', '/broken', '/moved'].map((url) => [url, sent]),
    ['/chosen', undefined],
    ['/notes', sent],
  ]);
  expect(requests.at(-1)).toMatchObject({
    method: 'PUT',
    body: 'a private note',
    headers: { 'content-type': 'text/plain' },
  });
  expect(JSON.stringify(await eventsOf(admin, sessionId))).not.toContain('a private note');
});

it("follows the file's own sources, and takes a credential for them later", async () => {
  const requests: Received[] = [];
  await using service = await startLoopback((request, response) => {
    requests.push(request);
    sendJson(response, { prices: 'current' });
  });
  const base = service.url.replace('127.0.0.1', 'localhost');
  const unsearched = { paths: ['**'], index: false };
  const sources = {
    git: { wiki: { repo: bare, ...unsearched }, far: { repo: scratch, ...unsearched } },
    http: {
      list: { url: `${base}/list.json`, headers: { 'X-Key': 'of-the-file' }, ...unsearched },
    },
  };
  const { id, project, warnings } = await admin.make('/imports', uploadOf(fileOf({}, sources)));
  expect(warnings).toEqual([expect.stringContaining('The source far is left out')]);
  expect(await syncedSources(project.collectionId)).toMatchObject([
    { name: 'list', fileCount: 1 },
    { name: 'wiki', fileCount: Object.keys(FILES).length },
  ]);

  await admin.patch(`/imports/${id}`, { credentials: { [base]: 'user:password' } });
  await syncedSources(project.collectionId);
  expect(requests.map(({ headers }) => [headers['x-key'], headers.authorization])).toEqual([
    ['of-the-file', undefined],
    ['of-the-file', `Basic ${btoa('user:password')}`],
  ]);
});

it('lets an administrator mend and change a template, and keeps that on a new import', async () => {
  const params = [{ name: 'word', type: 'string', default: 'é' }];
  const file = fileOf({ echo: toolOf('{{ if .word }}x{{ end }}', {}, { params, maxOutputKB: 1 }) });
  const [{ tool }] = (await admin.make('/imports', uploadOf(file))).items;
  expect(tool).toMatchObject({
    kind: 'TEMPLATE',
    unavailable: expect.stringContaining('unsupported'),
  });
  const path = `/tools/${tool.id}`;
  const edit = async (text: string) => (await admin.patch(path, { template: { text } })).body;

  expect((await edit('\n{{ .other }}')).errors).toEqual([
    { path: 'template.text', message: expect.stringContaining('Line 2: .other') },
  ]);
  expect(await edit('>{{ .word }}')).toMatchObject({ unavailable: null, permission: 'read' });
  await admin.make('/imports', uploadOf(file));
  expect((await admin.make(`${path}/test`, { input: {} })).result).toBe('>é');
  expect(await admin.make(`${path}/test`, { input: { word: 'é'.repeat(600) } })).toMatchObject({
    result: `>${'é'.repeat(511)}`,
    notice: 'The output was cut at 1 KB.',
  });
  expect(await edit('{{ http_post .word "" }}')).toMatchObject({
    permission: 'write',
    idempotent: false,
  });
});
