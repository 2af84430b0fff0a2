import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { afterAll, describe, expect, inject, it } from 'vitest';
import { CellLauncher } from '../../src/checks/runs/cell-launcher.ts';
import { listeningChannel } from '../support/alerts.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { unique, type GivenAgent } from '../support/given.ts';
import { ADMIN_KEY } from '../support/install.ts';
import { Library, readUntil } from '../support/knowledge.ts';
import { expectProblem } from '../support/problems.ts';
import { givenSchedule } from '../support/schedules.ts';
import { scratchFiles } from '../support/scratch.ts';
import { FOREVER, type ModelRequest } from '../support/scripted-model.ts';
import { runCommand } from '../support/server-process.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';

const { admin, clock, given, models, server, tools } = await signalboxForFile({
  SIGNALBOX_ALLOW_HOSTS: '127.0.0.1',
});
const embeddings = await startEmbeddingServer();
afterAll(() => embeddings[Symbol.asyncDispose]());
const scratch = await scratchFiles();

const REFUSAL = { status: 400, text: 'No such model' };
const FARE = { name: 'Fare', prompt: 'What is the fare?', expected: ['4 euros'] };

/** A model that knows nothing but the passages in its request. */
function fromPassages({ messages }: ModelRequest) {
  const block = /<passages>\n(.*)\n<\/passages>/s.exec(messages.at(-1)?.content ?? '');
  return { text: block?.[1] ?? 'I do not know.' };
}

async function newLibrary(fields: object = {}): Promise<Library> {
  return Library.create(admin, { ...(await embeddings.settings(admin)), ...fields });
}

async function givenSuite(agent: GivenAgent, fields: object = {}) {
  const { id, name } = await admin.make('/checks/suites', {
    name: unique('suite'),
    targets: [{ name: 'main', agentId: agent.id }],
    scenarios: [FARE],
    ...fields,
  });
  const path = `/checks/suites/${id}`;
  const start = async (api = admin) => `/checks/runs/${(await api.make(`${path}/runs`)).id}`;
  const run = async (api = admin) => reaches(api, await start(api), 'COMPLETED');
  return { id, name, path, start, run };
}

/** A source that follows one file on the test's own server. */
async function givenSource(library: Library, text: string) {
  const name = unique('fares');
  const file = { text };
  tools.route(name, (_request, response) =>
    response.writeHead(200, { 'content-type': 'text/markdown' }).end(file.text),
  );
  const origin = { type: 'HTTP', url: `${tools.url}/${name}/fares.md` };
  const { id } = await admin.make('/knowledge/sources', { collectionId: library.id, name, origin });
  const holds = (wanted: string) =>
    expect
      .poll(async () => (await library.search('fare', { sourceIds: [id] })).map((hit) => hit.text))
      .toEqual([wanted]);
  await holds(text);

  return {
    place: { collectionId: library.id, sourceId: id },
    async becomes(next: string) {
      file.text = next;
      await admin.make(`/knowledge/sources/${id}/sync`);
      await holds(next);
    },
  };
}

const statusesOf = (run: any) => run.cells.map(({ status }: any) => status);

describe('a suite', () => {
  it('is refused with every fault in it', async () => {
    const pathsOf = async (fields: object) =>
      expectProblem(await admin.post('/checks/suites', { name: 'Bad', ...fields }), 400).errors.map(
        ({ path }: any) => path,
      );
    const traps = [{ pattern: '(?<=a)b', reason: 'Old' }];
    const faulty = { ...FARE, requiredSources: ['lost'], traps, matrix: { targets: ['none'] } };

    expect(await pathsOf({ scenarios: [{ name: 'Idle', prompt: 'Hello' }] })).toEqual([
      'scenarios.0',
    ]);
    expect(await pathsOf({ scenarios: [faulty, FARE] })).toEqual([
      'scenarios.1.name',
      'scenarios.0.requiredSources',
      'scenarios.0.traps.0.pattern',
      'scenarios.0.matrix.targets',
    ]);
    expect(await pathsOf({ sources: [{ name: 'docs', collectionId: randomUUID() }] })).toEqual([
      'sources.0.collectionId',
    ]);
  });

  it('keeps what it names from being deleted, and is kept by its schedule', async () => {
    const [agent, tool, library] = [await given.agent([]), await given.tool(), await newLibrary()];
    const suite = await givenSuite(agent, {
      sources: [{ name: 'docs', collectionId: library.id }],
      toolsets: [{ name: 'one', tools: [tool.name] }],
    });
    const schedule = await givenSchedule(admin, suite, { targetType: 'SUITE', enabled: false });
    const named = [`/agents/${agent.id}`, `/tools/${tool.id}`, library.path];

    for (const path of [...named, suite.path])
      expect(expectProblem(await admin.delete(path), 409).code).toBe('IN_USE');
    for (const path of [schedule.path, suite.path, ...named])
      expect((await admin.delete(path)).status).toBe(200);
  });

  it("takes a session as a scenario, without widening the others' matrix", async () => {
    const [tool, library] = [await given.tool(), await newLibrary()];
    await library.add({ 'fares.md': 'The fare is 4 euros.' });
    const agent = await given.agentCalling(tool);
    await library.assign(agent.id);
    const { sessionId } = await admin.make(agent.runs, { message: 'Pay the fare' });
    const suite = await givenSuite(await given.agent([{ text: '4 euros' }]));

    const { answer, ...draft } = await admin.make('/checks/drafts', {
      sessionId,
      suiteId: suite.id,
    });
    await admin.make(`${suite.path}/scenarios`, draft);

    expect(answer).toBe('Done.');
    expect(draft.scenario).toMatchObject({
      prompt: 'Pay the fare',
      requiredSources: [draft.sources[0].name],
      expectedTool: { name: tool.name },
    });
    expect(statusesOf(await suite.run())).toEqual(['PASSED', 'PASSED']);
    expect(tool.requests).toHaveLength(1);
  });
});

describe('a run', () => {
  it('has a session for each target, source and toolset, and tells what changed', async () => {
    const library = await newLibrary();
    const fresh = await givenSource(library, 'The fare is 4 euros.');
    const stale = await givenSource(library, 'The fare is 3 euros.');
    const agent = await given.agent(fromPassages, { instructions: 'Be brief.' });
    models.script('broken', [REFUSAL]);
    const suite = await givenSuite(agent, {
      context: 'It is a ferry.',
      targets: [
        { name: 'main', agentId: agent.id },
        { name: 'other', agentId: agent.id, model: 'broken' },
        { name: 'unmapped' },
      ],
      sources: [
        { name: 'fresh', ...fresh.place },
        { name: 'stale', ...stale.place },
      ],
      scenarios: [
        { ...FARE, matrix: { targets: ['main'], sources: ['fresh', 'stale', 'none'] } },
        { ...FARE, name: 'Cited', requiredSources: ['fresh'] },
      ],
    });

    const first = await suite.run();
    expect(first).toMatchObject({ passRate: 100 / 3, meetsThreshold: false });
    expect(first.cells).toMatchObject([
      { source: 'fresh', status: 'PASSED', change: 'NEW' },
      { source: 'stale', status: 'FAILED', failures: [{ kind: 'MISSING_PHRASE' }] },
      { source: 'none', status: 'FAILED', answer: 'I do not know.' },
      { target: 'main', source: 'fresh', status: 'PASSED' },
      {
        target: 'other',
        status: 'ERROR',
        failures: [{ message: expect.stringContaining('No such model') }],
      },
      { target: 'unmapped', status: 'ERROR', sessionId: null },
    ]);
    expect(agent.requests[0]?.messages[0]?.content).toBe('Be brief.\n\nIt is a ferry.');
    expect((await admin.read(`/sessions/${first.cells[0].sessionId}`)).origin).toBe('CHECK');

    const swapped = [
      { name: 'fresh', ...stale.place },
      { name: 'stale', ...fresh.place },
    ];
    await admin.patch(suite.path, { sources: swapped });
    const second = await suite.run();
    expect(second.cells.slice(0, 3).map(({ change }: any) => change)).toEqual([
      'REGRESSED',
      'FIXED',
      'SAME',
    ]);
    expect((await admin.read(`/checks/runs/${first.id}`)).suite).toEqual(first.suite);
  });

  it("keeps the model's own searches within the cell's source", async () => {
    const [own, other] = [await newLibrary(), await newLibrary()];
    await own.add({ 'own.md': 'The fare is 3 euros.' });
    await other.add({ 'other.md': 'The fare is 4 euros.' });
    const agent = await given.agent((request) =>
      request.messages.at(-1)?.role === 'user'
        ? { calls: [{ name: 'search_knowledge_base', arguments: { query: 'fare' } }] }
        : fromPassages(request),
    );
    await own.assign(agent.id);
    const suite = await givenSuite(agent, {
      sources: [{ name: 'other', collectionId: other.id }],
      matrix: { sources: ['agent', 'other'] },
    });
    expect(statusesOf(await suite.run())).toEqual(['FAILED', 'PASSED']);
  });

  it('checks the choice of a tool without running it or asking anyone, unless told to', async () => {
    const gated = await given.tool({ requireApproval: true });
    const agent = await given.agentCalling(gated, { amount: 40 }, { tools: [] });
    const expectedTool = { name: gated.name, arguments: { amount: 40 } };
    const scenario = { name: 'Refund', prompt: 'Refund it', expectedTool };
    const suite = await givenSuite(agent, {
      toolsets: [{ name: 'money', tools: [gated.name] }],
      scenarios: [scenario],
    });

    const chosen = await suite.run();
    expect(statusesOf(chosen)).toEqual(['PASSED']);
    expect(JSON.parse(agent.requests[0]!.body).tools).toMatchObject([
      { function: { name: gated.name } },
    ]);
    expect(await eventsOf(admin, chosen.cells[0].sessionId, 'approval.requested')).toEqual([]);
    expect(gated.requests).toEqual([]);

    await admin.patch(suite.path, {
      scenarios: [{ ...scenario, expectedTool: { ...expectedTool, execute: true } }],
    });
    const path = await suite.start();
    const { cells } = await readUntil(
      admin,
      path,
      (run) => run.cells[0].status === 'PENDING_APPROVAL',
    );
    const [approval] = await admin.readAll(`/approvals?sessionId=${cells[0].sessionId}`);
    await admin.make(`/approvals/${approval.id}/approve`, {});
    expect((await reaches(admin, path, 'COMPLETED')).passRate).toBe(100);
    expect(gated.requests).toHaveLength(1);
  });

  it('runs four cells at a time, starts none twice, and ends them all when cancelled', async () => {
    const agent = await given.agentCalling(await given.tool({ requireApproval: true }));
    const scenarios = ['a', 'b', 'c', 'd', 'e'].map((name) => ({ ...FARE, name }));
    const path = await (await givenSuite(agent, { scenarios })).start();
    const held = [...Array.from({ length: 4 }, () => 'PENDING_APPROVAL'), 'QUEUED'];
    await expect.poll(async () => statusesOf(await admin.read(path))).toEqual(held);
    const { id, cells } = await admin.read(path);
    await server.app.get(CellLauncher).run({ runId: id, position: 0 });

    expect(await admin.make(`${path}/cancel`)).toMatchObject({
      status: 'CANCELLED',
      passRate: null,
    });
    for (const { sessionId } of cells.slice(0, 4))
      await reaches(admin, `/sessions/${sessionId}`, 'TERMINATED');
    expect(new Set(statusesOf(await admin.read(path)))).toEqual(new Set(['CANCELLED']));
    expect(await admin.readAll(`/sessions?agentId=${agent.id}`)).toHaveLength(4);
    expectProblem(await admin.post(`${path}/cancel`), 409);
  });

  it('scores a cell once its call is approved, and ends one that runs out of time', async () => {
    const tool = await given.tool({ requireApproval: true });
    const [gated, stuck] = [
      await given.agentCalling(tool),
      await given.agent([{ text: 'Done', holdUntil: FOREVER }]),
    ];
    const scenarios = [{ ...FARE, expected: ['Done'] }];

    const path = await (await givenSuite(gated, { scenarios })).start();
    await expect.poll(async () => statusesOf(await admin.read(path))).toEqual(['PENDING_APPROVAL']);
    const [approval] = await admin.readAll(`/approvals?agentId=${gated.id}`);
    await admin.make(`/approvals/${approval.id}/approve`, { note: 'Go on' });
    expect(statusesOf(await reaches(admin, path, 'COMPLETED'))).toEqual(['PASSED']);
    expect(tool.requests).toHaveLength(1);

    const late = await (await givenSuite(stuck, { scenarios, timeoutSeconds: 1 })).run();
    expect(statusesOf(late)).toEqual(['ERROR']);
  });

  it('searches with the labels of its user, and shows no text to those who lack them', async () => {
    const library = await newLibrary();
    const source = { name: 'staff', collectionId: library.id };
    await library.add({ 'staff.md': 'The staff fare is a secret handshake.' });
    await admin.patch(library.path, { labels: ['staff'] });
    const cleared = await given.user('operator', { labels: ['staff'] });
    const suite = await givenSuite(await given.agent(fromPassages), {
      sources: [source],
      scenarios: [{ ...FARE, traps: [{ phrase: 'secret', reason: 'Not for the public' }] }],
    });
    const channel = await listeningChannel(admin, tools);

    expect((await suite.run()).cells).toMatchObject([{ status: 'ERROR', sessionId: null }]);
    const schedule = await givenSchedule(admin, suite, {
      targetType: 'SUITE',
      enabled: false,
      userId: cleared.id,
      alertChannelIds: [channel.id],
    });
    await admin.make(`${schedule.path}/run`);
    const [{ checkRunId }] = await schedule.showsRuns('FAILED');
    const path = `/checks/runs/${checkRunId}`;

    const [cell] = (await cleared.api.read(path)).cells;
    expect(cell.failures[0].excerpt).toContain('handshake');
    for (const api of [admin, (await given.user('viewer', { labels: ['staff'] })).api]) {
      expect((await api.read(path)).cells).toMatchObject([
        { status: 'FAILED', withheld: true, answer: null, failures: [] },
      ]);
    }
    expectProblem(await admin.post('/checks/drafts', { sessionId: cell.sessionId }), 403);
    await expect.poll(channel.heard).toHaveLength(1);
    expect(JSON.stringify(channel.heard())).not.toMatch(/handshake|public/);
  });
});

describe('a scheduled suite', () => {
  it('alerts once when a synced source comes to hold an outdated fact', async () => {
    const library = await newLibrary();
    const source = await givenSource(library, 'The fare is 4 euros.');
    const agent = await given.agent(fromPassages);
    await library.assign(agent.id);
    const traps = [{ pattern: String.raw`\b3 euros`, reason: 'The fare has gone up' }];
    const suite = await givenSuite(agent, {
      sources: [{ name: 'fares', ...source.place }],
      matrix: { sources: ['agent'] },
      scenarios: [{ ...FARE, requiredSources: ['fares'], traps }],
    });
    const channel = await listeningChannel(admin, tools);
    const { path, showsRuns } = await givenSchedule(admin, suite, {
      targetType: 'SUITE',
      alertChannelIds: [channel.id],
      maxRetries: 1,
    });
    const comesDue = async (...statuses: string[]) => {
      clock.advance(Date.parse((await admin.read(path)).nextDueAt) - clock.now().getTime());
      // Saving wakes the timer, which does not know that the clock was moved.
      await admin.patch(path, {});
      return (await showsRuns(...statuses)).at(-1);
    };

    await comesDue('COMPLETED');
    expect(await channel.queuedEvents()).toEqual([]);

    await source.becomes('The fare is 3 euros.');
    // A run by hand must not use up the news.
    expect((await suite.run()).cells).toMatchObject([{ change: 'REGRESSED' }]);
    const { checkRunId } = await comesDue('COMPLETED', 'FAILED');
    expect((await admin.read(`/checks/runs/${checkRunId}`)).cells).toMatchObject([
      { status: 'FAILED', score: 0, answer: expect.stringContaining('The fare is 3 euros.') },
    ]);
    await expect.poll(channel.heard).toMatchObject([
      {
        type: 'check.regressed',
        data: {
          checkRunId,
          fellBelowThreshold: true,
          regressed: [{ scenario: 'Fare', reason: 'A trap fired: The fare has gone up' }],
        },
      },
    ]);

    await comesDue('COMPLETED', 'FAILED', 'FAILED');
    expect(await channel.queuedEvents()).toEqual(['check.regressed']);
    expect(await admin.read(path)).toMatchObject({ trouble: 'FAILING', targetName: suite.name });
  });

  it('is retried after an error, and skipped while its agent is paused', async () => {
    const agent = await given.agent([REFUSAL, { text: '4 euros' }]);
    const channel = await listeningChannel(admin, tools);
    const { path, showsRuns } = await givenSchedule(admin, await givenSuite(agent), {
      targetType: 'SUITE',
      enabled: false,
      maxRetries: 1,
      retryDelaySeconds: 0,
      alertChannelIds: [channel.id],
    });

    await admin.make(`${path}/run`);
    await showsRuns('FAILED', 'COMPLETED');
    await admin.make(`/agents/${agent.id}/pause`, {});
    await admin.make(`${path}/run`);
    await showsRuns('FAILED', 'COMPLETED', 'SKIPPED');
    expect(await channel.queuedEvents()).toEqual([]);
  });
});

it('signalbox check prints the grid, exits by the threshold and writes JUnit XML', async () => {
  const agent = await given.agent([{ text: '4 euros ]]></system-out>\u001B[2J' }]);
  const { name } = await givenSuite(agent, {
    scenarios: [FARE, { ...FARE, name: '<Cheap> & "fast"', excluded: ['euros'] }],
  });
  const file = await scratch('');
  const env = { SIGNALBOX_URL: server.url, SIGNALBOX_API_KEY: ADMIN_KEY };
  const check = (...args: string[]) =>
    runCommand(inject('serverEntry'), ['check', name, ...args], env);
  const [strict, lenient] = await Promise.all([check('--junit', file), check('--threshold', '50')]);

  expect([strict.code, lenient.code]).toEqual([1, 0]);
  expect(strict.output).toMatch(/^Fare +PASSED\n<Cheap> & "fast" +FAILED$/m);
  expect(strict.output).toContain(
    'FAILED: 1 of 2 cells passed (50%), below the threshold of 100%.',
  );
  expect(strict.output).not.toContain('\u001B');
  const xml = await readFile(file, 'utf8');
  expect(xml).toContain('tests="2" failures="1" errors="0"');
  expect(xml).toContain('name="&#60;Cheap&#62; &#38; &#34;fast&#34; (main');
  expect(xml.match(/(?<=<)[\w-]+/g)?.join(' ')).toBe(
    'testsuites testsuite testcase system-out testcase failure system-out',
  );
});
