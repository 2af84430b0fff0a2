import { describe, expect, it } from 'vitest';
import { uploadOf } from '../support/declarations.ts';
import { unique } from '../support/given.ts';
import { expectProblem } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';
import { hasTestData, readTestData } from '../support/test-data.ts';

const { admin, given } = await signalboxForFile();

const namesIn = async (query: string) =>
  (await admin.readAll(`/guidelines?${query}`)).map(({ name }) => name);

function write(library: string, name: string, fields: object = {}) {
  return admin.make('/guidelines', { library, name, section: 'Tone', lines: [name], ...fields });
}

describe('guidelines', () => {
  it('compose by the outline, and keep a conflict through a change of name', async () => {
    const library = unique('library');
    await write(library, 'Brief', {
      lines: ['{n} words'],
      variables: { n: 80 },
      conflictsWith: ['Long'],
    });
    const long = await write(library, 'Long', { section: 'Depth', match: { reader: ['expert'] } });
    await admin.patch('/guidelines/outline', {
      sections: ['Depth'],
      defaults: { reader: 'expert' },
    });
    await admin.patch(`/guidelines/${long.id}`, { name: 'Thorough' });

    const selection = { libraries: [library], variables: { n: 20 } };
    expect(await admin.make('/guidelines/compose', selection)).toMatchObject({
      markdown:
        '# Guidelines\n\nWritten for reader: expert.\n\n## Depth\n\n- Long\n\n## Tone\n\n- 20 words\n',
      conflicts: [{ first: { name: 'Brief' }, second: { name: 'Thorough' } }],
    });

    await admin.delete(`/guidelines/${long.id}`);
    const refusal = await admin.post('/guidelines/compose', { include: [long.id] });
    expect(expectProblem(refusal, 400).detail).toContain(long.id);
  });

  it('have names that are unique within a library, and are found by path', async () => {
    const [library, other] = [unique('library'), unique('library')];
    await write(library, 'Routes', { scope: 'api/**' });
    await write(library, 'Styles', { scope: '**/*.css' });
    await write(library, 'Unscoped');
    await write(other, 'Routes', { scope: '*' });

    const again = { library, name: 'Routes', section: 'S', lines: ['L'] };
    expectProblem(await admin.post('/guidelines', again), 409);
    expect(await namesIn(`library=${library}&path=api/v1/orders.ts`)).toEqual(['Routes']);
    const badVariable = await admin.post('/guidelines', { ...again, variables: { 'a-b': 1 } });
    expect(expectProblem(badVariable, 400).detail).toContain('name of a variable');
  });
});

describe('a file of guidelines', () => {
  const entry = (name: string, fields = {}) => ({
    name,
    md_section: 'S',
    md_lines: name,
    ...fields,
  });

  it('is previewed, updated in place around edits, and deleted whole', async () => {
    const prefix = `${unique('p')}_`;
    const inLibrary = `library=${prefix}tools`;
    const first = uploadOf([entry('A'), entry('B'), entry('C', { conflicts_with: ['Z'] })], {
      prefix,
    });
    const preview = await admin.make('/imports?dryRun=true', first);
    expect(preview.warnings).toEqual([expect.stringContaining('"C" conflicts with "Z"')]);
    expect(await namesIn(inLibrary)).toEqual([]);

    const { id } = await admin.make('/imports', first);
    const [a, b] = await admin.readAll(`/guidelines?${inLibrary}`);
    await admin.patch(`/guidelines/${a.id}`, { weight: 3, lines: ['Edited'] });
    const second = [entry('D'), entry('B'), entry('A', { md_lines: 'Changed' })];
    expect(await admin.make('/imports', uploadOf(second, { prefix }))).toMatchObject({
      id,
      items: [{ change: 'ADDED' }, { change: 'UNCHANGED' }, { change: 'CHANGED' }],
      removed: [{ name: 'C' }],
      warnings: [expect.stringContaining('"A" takes lines from the file')],
    });
    expect(await admin.readAll(`/guidelines?${inLibrary}`)).toMatchObject([
      { name: 'D' },
      { id: b.id },
      { id: a.id, weight: 3, lines: ['Changed'] },
    ]);

    await write(`${prefix}tools`, 'Mine');
    expectProblem(
      await admin.post('/imports', uploadOf([entry('E'), entry('Mine')], { prefix })),
      409,
    );
    expect(await namesIn(inLibrary)).toEqual(['D', 'B', 'A', 'Mine']);
    await admin.delete(`/imports/${id}`);
    expect(await namesIn(inLibrary)).toEqual(['Mine']);
  });

  it.runIf(hasTestData('published guidelines'))('imports as it is published', async () => {
    const { file, format, names } = JSON.parse(readTestData('declarations/expected.json')).find(
      (each: any) => each.format === 'agents-md-wizard',
    );
    expect(
      await admin.make('/imports', uploadOf(readTestData(`declarations/${file}`))),
    ).toMatchObject({
      format,
      items: names.map((name: string) => ({ name })),
      warnings: [expect.stringContaining('is not declared in md_vars')],
    });
    expect(
      (await admin.make('/guidelines/compose', { libraries: ['tools'] })).conflicts,
    ).toHaveLength(1);
  });
});

describe("an agent's instructions", () => {
  it('get a version with each change, also a simultaneous one or a restoring', async () => {
    const agent = { id: unique('agent'), name: 'Agent', kind: 'EXTERNAL', instructions: 'First' };
    const path = `/agents/${(await admin.make('/agents', agent)).id}`;
    await admin.patch(path, { name: 'Renamed', instructions: 'First' });
    await Promise.all(
      ['Second', 'Third'].map((instructions) => admin.patch(path, { instructions })),
    );

    expect(await admin.make(`${path}/instructions/1/restore`)).toMatchObject({
      instructions: 'First',
      instructionsVersion: 4,
    });
    expect(await admin.readAll(`${path}/instructions`)).toMatchObject([
      { version: 4, restoredFrom: 1 },
      ...[3, 2, 1].map((version) => ({ version, restoredFrom: null })),
    ]);
    expectProblem(await admin.post(`${path}/instructions/latest/restore`), 404);

    await admin.delete(path);
    expect((await admin.make('/agents', agent)).instructionsVersion).toBe(5);
  });

  it('stay as they were for a run that is paused while they change', async () => {
    const agent = await given.agentCalling(await given.tool({ requireApproval: true }));
    await admin.patch(`/agents/${agent.id}`, { instructions: 'Old' });
    const { runId, sessionId } = await admin.make(agent.runs, { message: 'Go' });
    await admin.patch(`/agents/${agent.id}`, { instructions: 'New' });
    await admin.make(`${agent.runs}/${runId}/continue`, { action: 'APPROVE' });
    await admin.make(agent.runs, { message: 'Again', sessionId });

    const events = await admin.readAll(`/sessions/${sessionId}/events`);
    const starts = events.filter(({ type }) => type === 'run.started');
    expect(starts.map(({ data }) => data.instructions)).toEqual(
      [2, 3].map((version) => ({ agentId: agent.id, version })),
    );
    const sent = agent.requests.map(({ messages }: any) => messages[0].content);
    expect(sent).toEqual(['Old', 'Old', 'New']);
  });
});
