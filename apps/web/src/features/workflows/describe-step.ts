import type { StepType } from '@signalbox/contracts';
import { STEP_KINDS } from './looks.ts';
import type { Catalog } from './use-catalog.ts';

interface DescribedStep {
  type: StepType;
  agentId?: string;
  tool?: string;
  expression?: string;
}

/** One line under a step's name, for a stored step or a draft: "Tool · issue_refund". */
export function describeStep(step: DescribedStep, { agents }: Catalog): string {
  const agentName = agents.find(({ id }) => id === step.agentId)?.name;
  const subject = agentName || step.agentId || step.tool || step.expression;
  const kind = STEP_KINDS[step.type].label;
  return subject ? `${kind} · ${subject}` : kind;
}
