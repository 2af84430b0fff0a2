import { expect, it } from 'vitest';
import { SAMPLE_WORKFLOW } from '../sample-workflow.ts';
import { followSteps, recheckJumps } from './draft-errors.ts';
import { changeKey, insertStep, moveStep, removeStep, renameStep } from './step-edits.ts';
import { toDraft, toRequest, type StepDraft } from './workflow-draft.ts';

const draft = toDraft(SAMPLE_WORKFLOW);
const pay = draft.steps[3]!;

const sent = (steps: StepDraft[]) => toRequest({ ...draft, steps }).steps!;

it('takes jumps and templates along to a new key', () => {
  const [, large, , , reply] = sent(changeKey(draft.steps, pay, 'refund'));
  expect(large?.otherwise).toBe('refund');
  expect(reply?.template).toBe('Paid: {{ steps.refund.confirmation }}');
});

it('leads a jump on when its target is removed', () => {
  expect(sent(removeStep(draft.steps, pay))[1]?.otherwise).toBe('reply');
});

it('does not let the step above jump over a new one', () => {
  const steps = draft.steps.with(2, { ...draft.steps[2]!, next: pay.id });
  expect(sent(insertStep(steps, 3, 'TRANSFORM', 'new'))[2]?.next).toBeNull();
});

it.each([
  ['Résumé, in brief!', 'resume_in_brief'],
  ['2. Second look', 'second_look'],
  ['審査', 'step'],
  ['Pay', 'pay_2'],
])('gives a new step named %s the key %s', (name, key) => {
  const steps = insertStep(draft.steps, 0, 'AGENT', 'new');
  expect(renameStep(steps, steps[0]!, name)[0]).toMatchObject({ name, key });
});

it('keeps the key of a stored step that is renamed', () => {
  expect(renameStep(draft.steps, pay, 'Send the money')[3]?.key).toBe('pay');
});

it('marks a jump that a move turns backwards, until it is moved back', () => {
  const moved = moveStep(draft.steps, 3, 0);
  const errors = recheckJumps([], moved);
  expect(errors).toMatchObject([{ path: 'steps.2.otherwise' }]);
  expect(recheckJumps(errors, moveStep(moved, 0, 3))).toEqual([]);
});

it('keeps an error with its step', () => {
  const errors = [{ path: 'steps.3.arguments.amount', message: 'Unknown variable' }];
  expect(followSteps(errors, draft.steps, moveStep(draft.steps, 3, 4))).toMatchObject([
    { path: 'steps.4.arguments.amount' },
  ]);
  expect(followSteps(errors, draft.steps, removeStep(draft.steps, pay))).toEqual([]);
});
