import { END_RUN, type StepType } from '@signalbox/contracts';
import { FOLLOWING } from '../flow.ts';
import { STEP_KINDS } from '../looks.ts';
import { renameReferences } from './references.ts';
import { blankStep, type StepDraft } from './workflow-draft.ts';

type Steps = readonly StepDraft[];

/** Leaves room for a number that tells two keys apart. */
const LONGEST_STEM = 60;

export function insertStep(steps: Steps, index: number, type: StepType, id: string): StepDraft[] {
  const added = blankStep(type, id, keyFromName(STEP_KINDS[type].label, steps));
  const displaced = steps[index]?.id ?? END_RUN;

  // The step above may name its successor outright, and would then jump over the new one.
  return steps
    .map((step, at) =>
      at === index - 1 && step.next === displaced ? { ...step, next: FOLLOWING } : step,
    )
    .toSpliced(index, 0, added);
}

export function moveStep(steps: Steps, from: number, to: number): StepDraft[] {
  return steps.toSpliced(from, 1).toSpliced(to, 0, ...steps.slice(from, from + 1));
}

/** A jump to the removed step goes on to where that step led. */
export function removeStep(steps: Steps, removed: StepDraft): StepDraft[] {
  const following = steps[steps.indexOf(removed) + 1]?.id ?? END_RUN;
  const heir = removed.next === FOLLOWING ? following : removed.next;
  const redirect = (target: string): string => (target === removed.id ? heir : target);

  return steps
    .filter((step) => step !== removed)
    .map((step) => ({ ...step, next: redirect(step.next), otherwise: redirect(step.otherwise) }));
}

/** The templates that read the step's output follow it to its new key. */
export function changeKey(steps: Steps, changed: StepDraft, key: string): StepDraft[] {
  return steps.map((step) =>
    step.id === changed.id ? { ...step, key } : renameReferences(step, changed.key, key),
  );
}

/** A new step's key follows its name, until the step is stored or the key is chosen by hand. */
export function renameStep(steps: Steps, renamed: StepDraft, name: string): StepDraft[] {
  const others = steps.filter(({ id }) => id !== renamed.id);
  const named = steps.map((step) => (step.id === renamed.id ? { ...step, name } : step));

  const follows = !renamed.storedId && renamed.key === keyFromName(renamed.name, others);
  return follows ? changeKey(named, renamed, keyFromName(name, others)) : named;
}

function keyFromName(name: string, others: Steps): string {
  const words = name
    .normalize('NFKD')
    .replaceAll(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const joined = (words ?? []).join('_').replace(/^[^a-z]+/, '');
  const stem = joined.slice(0, LONGEST_STEM) || 'step';

  const taken = new Set(others.map(({ key }) => key));
  let key = stem;
  for (let number = 2; taken.has(key); number++) key = `${stem}_${number}`;
  return key;
}
