import type { ReactNode } from 'react';
import { formatTime } from '../../../lib/format.ts';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { STEP_LOOKS } from '../statuses.tsx';
import { ApprovalFacts } from '../tool-calls/approval-facts.tsx';
import { ApprovalHistory } from '../tool-calls/approval-history.tsx';
import { explainDecision } from '../transcript/approval-steps.ts';
import { stateOfStep, type WorkflowStep } from '../transcript/workflow-steps.ts';
import { StepPayloads } from './step-payloads.tsx';
import { STEP_KINDS } from './step-kinds.ts';

export function StepDetails({ step }: { step: WorkflowStep }): ReactNode {
  const { started, finished, decided, agentName } = step;
  const look = STEP_LOOKS[stateOfStep(step)];
  const outcome = decided ? explainDecision(decided) : finished?.data.error;

  return (
    <>
      <Facts>
        <Fact label="Status">
          <StatusBadge {...look} />
        </Fact>
        <Fact label="Type">{STEP_KINDS[started.data.type].label}</Fact>
        <Fact label="Key">
          <code>{started.data.key}</code>
        </Fact>
        {agentName && <Fact label="Agent">{agentName}</Fact>}
        <Fact label="Started">{formatTime(started.at)}</Fact>
        <ApprovalFacts hold={step} />
      </Facts>
      <ApprovalHistory events={step.events} />
      {outcome && <Notice tone={look.tone}>{outcome}</Notice>}
      <StepPayloads step={step} />
    </>
  );
}
