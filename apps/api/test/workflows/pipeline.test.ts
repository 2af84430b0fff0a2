import { describe, expect, it } from 'vitest';
import { expectProblem } from '../support/problems.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';
import { givenWorkflow, runUntil } from '../support/workflows.ts';

const { admin, given } = await signalboxForFile();
const lastSaid = ({ messages }: any) => messages.at(-1).content;

describe('a pipeline of agents', async () => {
  const searcher = await given.agent([{ text: 'Found it.' }], { id: 'web_agent' });
  const writer = await given.agent([{ text: 'Three points.' }, { text: 'A section.' }], {
    id: 'procurator_assistant',
    instructions: 'Write plainly.',
  });
  const fields = {
    name: 'Tech News Briefing',
    description: 'Searches for tech news, summarizes it, and drafts a newsletter section.',
  };
  const steps = [
    {
      agentId: 'web_agent',
      action: 'Search for the latest news about artificial intelligence in healthcare',
      stepOrder: 1,
    },
    {
      agentId: 'procurator_assistant',
      action: 'Summarize the search results into 3 bullet points',
      stepOrder: 2,
    },
    {
      agentId: 'procurator_assistant',
      action: 'Turn these bullet points into a 2-paragraph newsletter section',
      stepOrder: 3,
    },
  ];
  const start = {
    input: 'artificial intelligence in healthcare 2025',
    sessionId: 'session-news-001',
  };
  const created = await admin.post('/workflows', fields);
  const workflow = `/workflows/${created.body.id}`;

  it('is built step by step, in any order', async () => {
    expect(created).toMatchObject({ status: 201, body: fields });
    for (const step of steps.toReversed()) {
      expect(await admin.post(`${workflow}/steps`, step)).toMatchObject({
        status: 201,
        body: step,
      });
    }
    expect(await admin.read(`${workflow}/steps`)).toMatchObject({ content: steps });
  });

  it("runs in one session, and gives each agent only the last step's output", async () => {
    expect(await admin.post(`${workflow}/run`, start)).toMatchObject({
      status: 202,
      body: { jobId: expect.any(String), workflowId: created.body.id, sessionId: start.sessionId },
    });
    const session = await reaches(admin, `/sessions/${start.sessionId}`, 'COMPLETED');

    expect(session).toMatchObject({ agentName: fields.name, title: start.input, modelCalls: 3 });
    expect(searcher.requests.map(lastSaid)).toEqual([`${steps[0]!.action}\n\n${start.input}`]);
    expect(writer.requests.map(({ messages }) => messages.map(({ content }) => content))).toEqual([
      ['Write plainly.', `${steps[1]!.action}\n\nFound it.`],
      ['Write plainly.', `${steps[2]!.action}\n\nThree points.`],
    ]);

    const runs = await admin.read(`${workflow}/runs?page=0&size=20`);
    const [run] = runs.content;
    expect(runs).toMatchObject({ totalElements: 1, totalPages: 1 });
    expect(run).toMatchObject({
      workflowId: created.body.id,
      sessionId: start.sessionId,
      status: 'COMPLETED',
      currentStepOrder: 3,
      durationMs: Date.parse(run.updatedAt) - Date.parse(run.createdAt),
    });
    expect(await admin.read(`/workflows/runs/${run.id}`)).toMatchObject({ output: 'A section.' });

    const answers = (await eventsOf(admin, start.sessionId)).filter(
      ({ type }) => type === 'message.assistant',
    );
    expect(answers.map(({ actor }) => actor.id)).toEqual(steps.map(({ agentId }) => agentId));
  });

  it('lets each step remember its own earlier turns when the session is continued', async () => {
    const { run } = await runUntil(admin, created.body, 'COMPLETED', { ...start, input: 'More' });

    expect(searcher.requests[1]!.messages.map(({ content }) => content)).toEqual([
      `${steps[0]!.action}\n\n${start.input}`,
      'Found it.',
      `${steps[0]!.action}\n\nMore`,
    ]);
    expect((await admin.read(`${workflow}/runs`)).content[0].id).toBe(run.id);
    expectProblem(
      await admin.post(searcher.runs, { message: 'Hi', sessionId: start.sessionId }),
      409,
      'WRONG_AGENT',
    );
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
  });

  it('is cloned into an independent copy', async () => {
    const copy = await admin.post(`${workflow}/clone`);
    expect(copy).toMatchObject({
      status: 201,
      body: { ...fields, name: 'Tech News Briefing (Copy)', steps },
    });

    const copyPath = `/workflows/${copy.body.id}`;
    expect((await admin.delete(`${copyPath}/steps/${copy.body.steps[0].id}`)).status).toBe(200);
    expect((await admin.patch(copyPath, { name: 'Staging' })).body).toMatchObject({
      name: 'Staging',
      steps: steps.slice(1),
    });
    expect((await admin.delete(copyPath)).status).toBe(200);
    expect(await admin.read('/workflows')).toMatchObject({ content: [{ ...fields, steps }] });
  });

  it('is resumed with an output in place of a held call', async () => {
    const output = 'Approved summary: AI is transforming diagnostics and drug discovery.';
    const tool = await given.tool({ requireApproval: true });
    const caller = await given.agentCalling(tool);
    const paused = await givenWorkflow(admin, [
      { agentId: caller.id, action: 'Publish' },
      { agentId: 'web_agent', action: 'Check' },
    ]);
    const { run, path, approval } = await runUntil(admin, paused, 'PAUSED');
    expect(await admin.read(approval)).toMatchObject({
      kind: 'TOOL_CALL',
      agentId: caller.id,
      workflow: { id: paused.id, name: paused.name, runId: run.id },
    });

    expect(await admin.post(`${path}/resume`, { output })).toMatchObject({
      status: 202,
      body: { jobId: expect.any(String), runId: run.id },
    });
    await reaches(admin, path, 'COMPLETED');

    expect(lastSaid(searcher.requests.at(-1))).toBe(`Check\n\n${output}`);
    expect([tool.requests.length, caller.requests.length]).toEqual([0, 1]);
    expect(await admin.read(approval)).toMatchObject({
      status: 'CANCELLED',
      decidedBy: expect.any(String),
    });
  });
});
