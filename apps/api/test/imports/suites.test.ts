import { describe, expect, it } from 'vitest';
import { uploadOf } from '../support/declarations.ts';
import { unique } from '../support/given.ts';
import { expectInvalid } from '../support/problems.ts';
import { scratchFolder, writeFiles } from '../support/repositories.ts';
import { reaches, signalboxForFile } from '../support/signalbox.ts';
import { hasTestData, readTestData } from '../support/test-data.ts';

const root = writeFiles(scratchFolder(), { 'readme.txt': 'No file here is named manual.md' });
const { admin, given } = await signalboxForFile({ SIGNALBOX_SOURCE_ROOTS: root });

const send = (...parts: Parameters<typeof uploadOf>) => admin.make('/imports', uploadOf(...parts));
const suiteOf = (result: any) => admin.read(`/checks/suites/${result.suite.id}`);

async function cellsOf(result: any): Promise<any[]> {
  const { id } = await admin.make(`/checks/suites/${result.suite.id}/runs`);
  return (await reaches(admin, `/checks/runs/${id}`, 'COMPLETED')).cells;
}

const SIZE = { name: 'Size', prompt: 'How much fits?', expected: { includes: ['2 litres'] } };
const FUEL = { name: 'Fuel', prompt: 'What heats it?', traps: [{ id: 'old', match: 'gas' }] };

function pickledOf(fields: object = {}) {
  const tool = { name: unique('kettle'), description: 'Boils water' };
  return {
    tool,
    targets: { fast: { provider: 'claude-code' } },
    scenarios: [SIZE, FUEL],
    ...fields,
  };
}

describe('a pickled file', () => {
  it('runs once its target has an agent', async () => {
    const agent = await given.agent(() => ({ text: 'It boils 2 litres over gas.' }));
    const result = await send(pickledOf());
    expect(result.warnings).toEqual([expect.stringContaining('"fast" has no agent yet')]);
    const path = `/imports/${result.id}`;

    expectInvalid(await admin.patch(path, { targets: { slow: agent.id } }), 'targets');
    expectInvalid(await admin.patch(path, { targets: { fast: 'nobody' } }), 'targets');
    await admin.patch(path, { targets: { fast: agent.id } });

    expect(await cellsOf(result)).toMatchObject([
      { scenario: 'Size', status: 'PASSED' },
      { scenario: 'Fuel', status: 'FAILED', failures: [{ kind: 'TRAP' }] },
    ]);
    expect((await suiteOf(result)).passRates).toEqual([50]);
    expect(JSON.stringify(agent.requests[0])).toContain('Boils water');
  });

  it('follows its local sources once it has a root, and takes them along when deleted', async () => {
    const result = await send(pickledOf({ docs: { sources: { manual: './manual.md' } } }));
    const { collectionId } = result.suite;
    const unmapped = { collectionId: null };
    expect(result.warnings).toContainEqual(expect.stringContaining('until the import has a root'));
    expect((await suiteOf(result)).sources).toMatchObject([unmapped, unmapped]);

    await admin.patch(`/imports/${result.id}`, { root });
    const [source] = await admin.readAll(`/knowledge/sources?collectionId=${collectionId}`);
    expect(source.origin).toEqual({ type: 'FOLDER', folder: root, paths: ['manual.md'] });
    expect((await suiteOf(result)).sources).toEqual([
      { name: 'all sources', collectionId, sourceId: null },
      { name: 'manual', collectionId, sourceId: source.id },
    ]);

    await admin.delete(`/imports/${result.id}`);
    expect((await admin.get(`/checks/suites/${result.suite.id}`)).status).toBe(404);
    expect((await admin.get(`/knowledge/collections/${collectionId}`)).status).toBe(404);
  });

  it("is updated in place, and keeps people's agents, toolsets and scenarios", async () => {
    const agent = await given.agent([]);
    const online = { ...SIZE, name: 'Online', matrix: { toolsets: ['web'] } };
    const toolsets = { web: { webSearch: true } };
    const file = pickledOf({ toolsets, scenarios: [SIZE, FUEL, online] });
    const first = await send(file, { targets: JSON.stringify({ fast: agent.id }) });
    const { id, scenarios } = await suiteOf(first);
    expect(first.warnings).toContainEqual(expect.stringContaining('"Online" is left out'));
    expect(first.items.map(({ isLeftOut }: any) => isLeftOut)).toEqual([false, false, true]);
    await admin.patch(`/checks/suites/${id}`, {
      toolsets: [{ name: 'web', tools: [] }],
      scenarios: [...scenarios, { ...scenarios[0], name: 'Own' }],
    });

    const again = await send({ ...file, scenarios: [{ ...SIZE, prompt: 'How big?' }, online] });

    expect(again.items[0]).toMatchObject({ change: 'CHANGED', differences: [{ path: 'prompt' }] });
    expect(again.items[1]).toMatchObject({ name: 'Online', isLeftOut: false });
    expect(again.removed).toMatchObject([{ name: 'Fuel' }]);
    expect(await suiteOf(again)).toMatchObject({
      id,
      targets: [{ agentId: agent.id }],
      scenarios: [{ prompt: 'How big?' }, { name: 'Online' }, { name: 'Own' }],
    });
  });
});

it("checks the choice of tool for Anvil's examples, under the tools' own names", async () => {
  const agent = await given.agent(() => ({ calls: [{ name: 'home_boil', arguments: {} }] }));
  const tools = {
    boil: { description: 'Boils', examples: [{ name: 'tea', prompt: 'Make tea' }, { input: {} }] },
    descale: { description: 'Descales', examples: [{ prompt: 'Clean it' }] },
  };
  const service = { name: 'kettle', version: '1.0.0', auth: { type: 'bearer' } };
  const result = await send(
    { anvil: '1.0', service, tools },
    { prefix: 'home', targets: JSON.stringify({ default: agent.id }) },
  );

  expect(result.items).toHaveLength(2);
  expect(await cellsOf(result)).toMatchObject([
    { scenario: 'boil: tea', status: 'PASSED' },
    { scenario: 'descale: 1', status: 'FAILED', failures: [{ kind: 'WRONG_TOOL' }] },
  ]);
  expect(JSON.stringify(agent.requests[0])).toContain('home_descale');

  await admin.delete(`/imports/${result.id}`);
  expect((await admin.get(`/checks/suites/${result.suite.id}`)).status).toBe(404);
});

// As previews, since an import would go on to fetch the files' sources.
it.runIf(hasTestData('published pickled files'))('takes the published pickled files', async () => {
  for (const [name, scenarioCount] of Object.entries({ 'pickled-2026-05': 6, prq: 5 })) {
    const file = readTestData(`declarations/pickled/${name}/pickled.yml`);
    const { body } = await admin.post('/imports?dryRun=true', uploadOf(file));
    expect(body).toMatchObject({ format: 'pickled', itemCount: 6, suite: { scenarioCount } });
  }
});
