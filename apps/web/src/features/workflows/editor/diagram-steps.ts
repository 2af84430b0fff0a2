import { IconAlertTriangle } from '@tabler/icons-react';
import type { FieldError } from '@signalbox/contracts';
import { plural } from '../../../lib/format.ts';
import type { StatusLook } from '../../../ui/status-badge.tsx';
import { describeStep } from '../describe-step.ts';
import type { DiagramStep } from '../diagram/diagram-props.ts';
import { stepIndexOf } from '../draft/draft-errors.ts';
import type { StepDraft } from '../draft/workflow-draft.ts';
import { findPredecessors } from '../flow.ts';
import { gatedToolsOf, type Catalog } from '../use-catalog.ts';

/** The draft's steps, marked with their errors and with what the author should know. */
export function toDiagramSteps(
  steps: readonly StepDraft[],
  errors: readonly FieldError[],
  catalog: Catalog,
): DiagramStep[] {
  const reachable = findPredecessors(steps);

  return steps.map((step, index) => ({
    ...step,
    summary: describeStep(step, catalog),
    status: errorLook(errors.filter((error) => stepIndexOf(error) === index).length),
    warning: reachable.has(step.id) ? describeGates(step, catalog) : 'No run can reach this step',
    isBypassed: !reachable.has(step.id),
  }));
}

function errorLook(count: number): StatusLook | undefined {
  if (count === 0) return undefined;
  return { label: plural(count, 'error'), tone: 'stopped', icon: IconAlertTriangle };
}

function describeGates(step: StepDraft, catalog: Catalog): string | undefined {
  const [first, ...others] = gatedToolsOf(step, catalog);
  if (!first) return undefined;
  if (step.type === 'TOOL') return 'This tool requires approval';
  if (others.length === 0) return `${first.name} requires approval`;
  return `${others.length + 1} of its tools require approval`;
}
