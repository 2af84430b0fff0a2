import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { STEP_LOOKS } from '../statuses.tsx';
import { StepPayloads } from '../steps/step-payloads.tsx';
import { STEP_KINDS } from '../steps/step-kinds.ts';
import { ApprovalHistory } from '../tool-calls/approval-history.tsx';
import { explainDecision } from '../transcript/approval-steps.ts';
import {
  hasReviewersOutput,
  outputOf,
  stateOfStep,
  type WorkflowStep,
} from '../transcript/workflow-steps.ts';
import classes from './step-section.module.css';

interface StepSectionProps {
  step: WorkflowStep;
  renderApproval: (approvalId: string) => ReactNode;
}

/** The head of a workflow's step. Its messages and calls are entries of their own, below it. */
export function StepSection({ step, renderApproval }: StepSectionProps): ReactNode {
  const { name, type } = step.started.data;
  const { label, icon: Shape } = STEP_KINDS[type];

  return (
    <article aria-label={`Step ${name}`}>
      <div className={classes.heading}>
        <span className={classes.icon}>
          <Shape size={15} aria-hidden />
        </span>
        <h2 className={classes.title}>
          {name} <span className={classes.type}>{label}</span>
        </h2>
        <StatusBadge {...STEP_LOOKS[stateOfStep(step)]} />
      </div>
      <div className={classes.body}>
        {type === 'APPROVAL' ? (
          <Gate step={step} renderApproval={renderApproval} />
        ) : (
          <Result step={step} />
        )}
      </div>
    </article>
  );
}

export function WithinStep({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.within}>{children}</div>;
}

function Gate({ step, renderApproval }: StepSectionProps): ReactNode {
  const { held, decided, events } = step;

  return (
    <>
      <ApprovalHistory events={events} />
      {decided && <Text>{explainDecision(decided)}</Text>}
      {held && stateOfStep(step) === 'WAITING' ? (
        renderApproval(held.data.approvalId)
      ) : (
        <StepPayloads step={step} />
      )}
    </>
  );
}

/** The output of an agent or a tool is left out, since its answer or its call shows it. */
function Result({ step }: { step: WorkflowStep }): ReactNode {
  const { type } = step.started.data;
  const output = outputOf(step);
  if (output === undefined) return null;

  if (type === 'CONDITION') {
    return <Text c="dimmed">The condition was {output ? 'met' : 'not met'}.</Text>;
  }
  return (type === 'TRANSFORM' || hasReviewersOutput(step)) && <StepPayloads step={step} />;
}
