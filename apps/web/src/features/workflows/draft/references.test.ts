import { expect, it } from 'vitest';
import { SAMPLE_WORKFLOW } from '../sample-workflow.ts';
import { readDraft, toJsonDraft } from '../values/value-draft.ts';
import { inputFieldsOf, renameReferences } from './references.ts';
import { variablesAt } from './variables.ts';
import { blankStep, toDraft } from './workflow-draft.ts';

const { steps } = toDraft(SAMPLE_WORKFLOW);
const blank = blankStep('AGENT', 'id', 'key');

it.each([
  ['{{ steps.a.total + steps.ab }}', '{{ steps.z.total + steps.ab }}'],
  ['{{ steps["a"] }} {{ steps.?a }}', '{{ steps["z"] }} {{ steps.?z }}'],
  ["Don't touch steps.a in {{ steps.a }}", "Don't touch steps.a in {{ steps.z }}"],
  ['{{ "}} steps.a" + steps.a }}', '{{ "}} steps.a" + steps.z }}'],
  ['{{ input.steps.a }}', '{{ input.steps.a }}'],
])('renames only the references in %s', (action, renamed) => {
  expect(renameReferences({ ...blank, action }, 'a', 'z').action).toBe(renamed);
});

it('renames references deep in JSON', () => {
  const template = toJsonDraft({ lines: ['{{ steps["a"] }}'] });
  const renamed = renameReferences({ ...blank, template }, 'a', 'z');
  expect(readDraft(renamed.template)).toEqual({ lines: ['{{ steps["z"] }}'] });
});

it('finds the fields of the input, and takes no method for one', () => {
  expect(inputFieldsOf(steps)).toEqual(['message', 'amount']);
  expect(inputFieldsOf([{ ...blank, expression: 'input.contains("refund")' }])).toEqual([]);
});

it('offers the outputs of earlier steps, and says which can be missing', () => {
  const variables = variablesAt(steps, steps[3]!);
  const mayBeMissing = variables.filter(({ meaning }) => meaning.includes('can skip'));

  expect(variables.map(({ name }) => name)).toEqual([
    'input',
    'previous',
    'steps.triage',
    'steps.review',
  ]);
  expect(mayBeMissing).toMatchObject([{ name: 'steps.review' }]);
});
