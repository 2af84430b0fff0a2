import { findPredecessors } from '../flow.ts';
import type { StepDraft } from './workflow-draft.ts';

export interface Variable {
  name: string;
  meaning: string;
}

/** What a step's templates can read. A step on another branch has no output by then. */
export function variablesAt(steps: readonly StepDraft[], step: StepDraft): Variable[] {
  const predecessors = findPredecessors(steps).get(step.id);

  const outputs = steps
    .filter(({ id, type }) => type !== 'CONDITION' && predecessors?.possible.has(id))
    .map(({ id, key, name }) => ({
      name: `steps.${key}`,
      meaning: predecessors?.certain.has(id)
        ? `The output of “${name}”`
        : `The output of “${name}”, which a run can skip. Test for it with has(steps.${key})`,
    }));

  return [
    { name: 'input', meaning: 'What the run was started with' },
    { name: 'previous', meaning: 'The latest output. A condition does not change it' },
    ...outputs,
  ];
}
