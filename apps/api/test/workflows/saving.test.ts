import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { importingAgent } from '../support/conversations.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { reaches, signalboxForFile } from '../support/signalbox.ts';
import { givenWorkflow, runUntil } from '../support/workflows.ts';

const { admin, given } = await signalboxForFile();
const pair = await given.reviewers(2);
const nobody = await given.group();
const external = await importingAgent(admin);
const strict = await given.tool({ inputSchema: { required: ['amount'] } });
const transform = (key: string, template: unknown = key) => ({ type: 'TRANSFORM', key, template });
const condition = (expression: string) => ({ type: 'CONDITION', expression });
const gated = (gate: object) => ({ type: 'APPROVAL', gate });

describe('a step that cannot work', () => {
  it.each([
    ['agentId', 'no agent', { agentId: 'missing', action: 'Go' }],
    ['agentId', 'runs elsewhere', { agentId: external.id, action: 'Go' }],
    ['action', 'Required', { agentId: external.id }],
    ['tool', 'no tool named', { type: 'tool', tool: 'missing' }],
    ['arguments.amount', 'Required by the tool', { type: 'TOOL', tool: strict.name }],
    ['gate', 'Not a field', { type: 'TOOL', tool: 'missing', gate: {} }],
    ['gate.escalationGroupId', 'Required', gated({ timeoutSeconds: 5, timeoutAction: 'ESCALATE' })],
    ['gate.timeoutSeconds', 'Required', gated({ timeoutAction: 'AUTO_APPROVE' })],
    ['gate.requiredApprovals', 'only 2', gated({ reviewerGroupId: pair.id, requiredApprovals: 3 })],
    ['gate.reviewerGroupId', 'Add a reviewer', gated({ reviewerGroupId: nobody.id })],
    ['gate.reviewerGroupId', 'no group', gated({ reviewerGroupId: randomUUID() })],
    ['expression', 'Unexpected', condition('input.amount >')],
    ['expression', 'Unknown variable: amount', condition('amount > 1')],
    ['expression', 'true or false', condition('1 + 1')],
    ['expression', 'without {{ }}', condition('{{ input.ok }}')],
    ['expression', 'No earlier step has the key "later"', condition('steps.later.ok')],
    ['otherwise', 'No later step', { ...condition('true'), otherwise: 'first' }],
    ['next', 'No later step', { ...transform('self'), next: 'self' }],
    ['key', 'Another step', transform('first')],
    ['template.lines.1', 'not closed', transform('second', { lines: ['fine', '{{ input'] })],
  ])('is refused with its field %s: %s', async (field, cause, step) => {
    const workflow = await givenWorkflow(admin, [transform('first')]);
    const path = `/workflows/${workflow.id}`;

    expect(expectInvalid(await admin.post(`${path}/steps`, step), field).detail).toContain(cause);
    expectInvalid(
      await admin.patch(path, { steps: [transform('first'), step] }),
      `steps.1.${field}`,
    );
    expect(await admin.read(path)).toEqual(workflow);
  });
});

describe('changing steps', () => {
  const orderOf = async (path: string) =>
    (await admin.read(path)).steps.map(({ key, stepOrder }: any) => `${stepOrder} ${key}`);

  it('makes room for a step, and moves one', async () => {
    const { id, steps } = await givenWorkflow(admin, [transform('a'), transform('b')]);
    const path = `/workflows/${id}`;

    await admin.make(`${path}/steps`, { ...transform('far'), stepOrder: 10 });
    await admin.make(`${path}/steps`, { ...transform('new'), stepOrder: 1 });
    expect(await orderOf(path)).toEqual(['1 new', '2 a', '3 b', '10 far']);
    await admin.patch(`${path}/steps/${steps[0].id}`, { stepOrder: 10 });
    expect(await orderOf(path)).toEqual(['1 new', '3 b', '10 a', '11 far']);
  });

  it('makes keys from names', async () => {
    const names = ['Prüfe die Zahl!', 'Prüfe die Zahl?', '2 检查'];
    const { steps } = await givenWorkflow(
      admin,
      names.map((name) => ({ type: 'APPROVAL', name })),
    );
    expect(steps.map(({ key }: any) => key)).toEqual([
      'prufe_die_zahl',
      'prufe_die_zahl_2',
      'step',
    ]);
  });

  it("changes only the named fields of a step's gate", async () => {
    const { id, steps } = await givenWorkflow(admin, [
      gated({ priority: 'HIGH', timeoutSeconds: 60 }),
    ]);
    const changed = await admin.patch(`/workflows/${id}/steps/${steps[0].id}`, {
      gate: { timeoutSeconds: null },
    });
    expect(changed.body.gate).toMatchObject({
      priority: 'HIGH',
      timeoutSeconds: null,
      timeoutAction: null,
    });
  });

  it('takes back what was read, unless its order is in doubt', async () => {
    const workflow = await givenWorkflow(admin, [gated({}), condition('true'), transform('a')]);
    const path = `/workflows/${workflow.id}`;

    expect((await admin.patch(path, workflow)).body).toEqual(workflow);
    expectInvalid(
      await admin.patch(path, { steps: workflow.steps.toReversed() }),
      'steps.1.stepOrder',
    );
  });

  it('never breaks another step', async () => {
    const { id, steps } = await givenWorkflow(admin, [
      transform('a'),
      { ...transform('b', '{{ steps.a }}'), name: 'Reader' },
    ]);
    const step = `/workflows/${id}/steps/${steps[0].id}`;

    expect(expectProblem(await admin.delete(step), 409, 'IN_USE').detail).toContain('"Reader"');
    expectProblem(await admin.patch(step, { key: 'renamed' }), 409, 'IN_USE');
    expectProblem(await admin.patch(step, { stepOrder: 3 }), 409, 'IN_USE');
  });

  it("keeps the ids of listed steps, and refuses to overwrite somebody else's change", async () => {
    const { id, steps, version } = await givenWorkflow(admin, [transform('a')]);
    const change = { version, steps: [transform('b'), { ...transform('a'), id: steps[0].id }] };

    expect((await admin.patch(`/workflows/${id}`, change)).body).toMatchObject({
      version: version + 1,
      steps: [{ key: 'b' }, { id: steps[0].id, stepOrder: 2 }],
    });
    expectProblem(await admin.patch(`/workflows/${id}`, change), 409, 'STALE_VERSION');
  });
});

it('says which workflow or live run uses an agent, a tool or a group', async () => {
  const [agent, tool, group] = [
    await given.agent([{ text: 'Hi' }]),
    await given.tool(),
    await given.reviewers(1),
  ];
  const workflow = await givenWorkflow(admin, [
    gated({}),
    { agentId: agent.id, action: 'Go' },
    { type: 'TOOL', tool: tool.name },
    gated({ reviewerGroupId: group.id }),
  ]);
  const paths = [`/agents/${agent.id}`, `/tools/${tool.id}`, `/groups/${group.id}`];
  const expectUsedBy = async (user: string) => {
    for (const path of paths) {
      expect(expectProblem(await admin.delete(path), 409, 'IN_USE').detail).toContain(user);
    }
  };

  await expectUsedBy(`by the workflow "${workflow.name}"`);
  const { session, path } = await runUntil(admin, workflow, 'PAUSED');
  await admin.delete(`/workflows/${workflow.id}`);
  await expectUsedBy(`by a live run of the workflow "${workflow.name}"`);

  await admin.make(`${session}/terminate`);
  await reaches(admin, path, 'CANCELLED');
  for (const each of paths) expect((await admin.delete(each)).status).toBe(200);
});
