import type { ReactNode } from 'react';
import { findChanges } from '../../../ui/values/value-changes.ts';
import { ValueDiff } from '../../../ui/values/value-diff.tsx';
import { Payload } from '../payload.tsx';
import { hasReviewersOutput, outputOf, type WorkflowStep } from '../transcript/workflow-steps.ts';

/** What a step gave, or what a gate held if it gave nothing, and what reviewers changed in it. */
export function StepPayloads({ step }: { step: WorkflowStep }): ReactNode {
  const proposed = step.started.data.arguments;
  const edited = step.edited?.data.arguments;
  const changes = proposed && edited ? findChanges(proposed, edited) : [];
  const output = outputOf(step);

  return (
    <>
      {changes.length > 0 && <ValueDiff changes={changes} />}
      {output === undefined ? (
        proposed && <Payload label="Held for review" value={edited ?? proposed} />
      ) : (
        <Payload
          label={hasReviewersOutput(step) ? 'Output given by a reviewer' : 'Output'}
          value={output}
        />
      )}
    </>
  );
}
