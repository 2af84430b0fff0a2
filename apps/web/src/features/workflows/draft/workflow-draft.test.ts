import { parseJson } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { SAMPLE_WORKFLOW } from '../sample-workflow.ts';
import { insertStep } from './step-edits.ts';
import { toDraft, toRequest, withStoredIds } from './workflow-draft.ts';

it('sends each step back with only the fields of its type', () => {
  const listed = SAMPLE_WORKFLOW.steps.map(({ workflowId, stepOrder, ...step }) => step);
  expect(toRequest(toDraft(SAMPLE_WORKFLOW)).steps).toEqual(listed);
});

it.each(['{"id":9007199254740993123}', '[9007199254740993123]', '"42"', 'null'])(
  'keeps the template %s as it is',
  (json) => {
    const steps = [{ ...SAMPLE_WORKFLOW.steps[4]!, template: parseJson(json) }];
    const [sent] = toRequest(toDraft({ ...SAMPLE_WORKFLOW, steps })).steps!;
    expect(JSON.stringify(sent?.template)).toBe(json);
  },
);

it('keeps a step that was added while the others were being saved', () => {
  const draft = toDraft(SAMPLE_WORKFLOW);
  const sent = { ...draft, steps: insertStep([], 0, 'AGENT', 'sent') };
  const edited = { ...draft, steps: insertStep(sent.steps, 0, 'TOOL', 'later') };

  expect(withStoredIds(edited, sent, SAMPLE_WORKFLOW).steps).toMatchObject([
    { id: 'later', storedId: undefined },
    { id: 'sent', storedId: 'triage-id' },
  ]);
});
