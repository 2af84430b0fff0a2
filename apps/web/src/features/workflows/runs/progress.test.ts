import type { RunStatus, StepRun } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { SAMPLE_WORKFLOW } from '../sample-workflow.ts';
import { progressOf } from './progress.ts';

type Visit = [key: string, status: StepRun['status'], output?: boolean];

function follow(status: RunStatus, visits: Visit[], steps = SAMPLE_WORKFLOW.steps) {
  const stepRuns = visits.map(
    ([key, state, output = null]) => ({ stepId: `${key}-id`, status: state, output }) as StepRun,
  );
  const progress = progressOf({ status, steps, stepRuns });
  return { ...progress, states: progress.steps.map(({ state }) => state) };
}

it('tells a step that was jumped over from one that lies ahead', () => {
  const { states, path, position } = follow('RUNNING', [
    ['triage', 'COMPLETED'],
    ['large', 'COMPLETED', false],
    ['pay', 'RUNNING'],
  ]);
  expect(states).toEqual(['COMPLETED', 'COMPLETED', 'SKIPPED', 'RUNNING', 'AHEAD']);
  expect(path.at(-1)).toEqual({ from: 'large-id', to: 'pay-id', when: false });
  expect(position).toBe('pay-id');
});

it('finds the way past a condition whose answer is hidden', () => {
  const { path, position } = follow('PAUSED', [
    ['triage', 'COMPLETED'],
    ['large', 'COMPLETED'],
    ['review', 'COMPLETED'],
    ['pay', 'PAUSED'],
  ]);
  expect(path.filter(({ from }) => from === 'large-id')).toMatchObject([{ when: true }]);
  expect(position).toBe('pay-id');
});

it('stops the path at a rejection', () => {
  const { states, position } = follow('CANCELLED', [
    ['triage', 'COMPLETED'],
    ['large', 'COMPLETED', true],
    ['review', 'REJECTED'],
  ]);
  expect(states.slice(2)).toEqual(['REJECTED', 'NOT_REACHED', 'NOT_REACHED']);
  expect(position).toBe('review-id');
});

it.each([
  ['END', 'COMPLETED'],
  ['FAIL', 'FAILED'],
] as const)('follows a jump to %s', (next, status) => {
  const steps = SAMPLE_WORKFLOW.steps.with(0, { ...SAMPLE_WORKFLOW.steps[0]!, next });
  const { states, position } = follow(status, [['triage', 'COMPLETED']], steps);
  expect(states).toEqual(['COMPLETED', 'SKIPPED', 'SKIPPED', 'SKIPPED', 'SKIPPED']);
  expect(position).toBe(next);
});
