import {
  END_RUN,
  isJsonObject,
  type CreateWorkflow,
  type ListedStep,
  type Step,
  type StepType,
  type Workflow,
} from '@signalbox/contracts';
import { toGate, toGateValues, type GateValues } from '../../approvals/index.ts';
import { FOLLOWING, toFlowStep, type FlowStep } from '../flow.ts';
import { STEP_KINDS } from '../looks.ts';
import {
  NO_FIELDS,
  NO_TEXT,
  readDraft,
  toValueDraft,
  type ValueDraft,
} from '../values/value-draft.ts';

/** A step as its form holds it. Only the fields of its type are sent. */
export interface StepDraft extends FlowStep {
  /** Its id on the server, once it has one. `id` lasts for as long as the draft. */
  storedId: string | undefined;
  name: string;
  key: string;
  agentId: string;
  action: string;
  tool: string;
  /** Null at a gate that shows the previous output. */
  arguments: ValueDraft | null;
  gate: GateValues;
  expression: string;
  template: ValueDraft;
}

export interface WorkflowDraft {
  name: string;
  description: string;
  steps: StepDraft[];
}

export function blankStep(type: StepType, id: string, key: string): StepDraft {
  return {
    id,
    storedId: undefined,
    type,
    name: STEP_KINDS[type].label,
    key,
    next: FOLLOWING,
    otherwise: END_RUN,
    agentId: '',
    action: '',
    tool: '',
    arguments: type === 'TOOL' ? NO_FIELDS : null,
    gate: toGateValues(null),
    expression: '',
    template: NO_TEXT,
  };
}

export function toDraft({ name, description, steps }: Workflow): WorkflowDraft {
  const drafts = steps.map((step): StepDraft => ({
    ...blankStep(step.type, step.id, step.key),
    ...toFlowStep(step, steps),
    ...toDraftFields(step),
    storedId: step.id,
    name: step.name,
  }));
  return { name, description, steps: drafts };
}

export function toRequest({ name, description, steps }: WorkflowDraft): CreateWorkflow {
  const keyOf = (target: string): string => steps.find(({ id }) => id === target)?.key ?? target;

  const listed = steps.map((step): ListedStep => ({
    id: step.storedId,
    type: step.type,
    name: step.name,
    key: step.key,
    next: step.next === FOLLOWING ? null : keyOf(step.next),
    ...toRequestFields(step, keyOf),
  }));
  return { name, description, steps: listed };
}

/** Whether saving one would store the same as saving the other. */
export function isSameDefinition(one: WorkflowDraft, other: WorkflowDraft): boolean {
  return JSON.stringify(toRequest(one)) === JSON.stringify(toRequest(other));
}

/** Gives steps the ids that the server chose when it stored `sent`. Edits made since are kept. */
export function withStoredIds(
  draft: WorkflowDraft,
  sent: WorkflowDraft,
  stored: Workflow,
): WorkflowDraft {
  const storedIds = new Map(sent.steps.map(({ id }, index) => [id, stored.steps[index]?.id]));
  const steps = draft.steps.map((step) => ({ ...step, storedId: storedIds.get(step.id) }));
  return { ...draft, steps };
}

function toDraftFields(step: Step): Partial<StepDraft> {
  switch (step.type) {
    case 'AGENT':
      return { agentId: step.agentId, action: step.action };
    case 'TOOL':
      return { tool: step.tool, arguments: toValueDraft(step.arguments) };
    case 'APPROVAL':
      return {
        gate: toGateValues(step.gate),
        arguments: step.arguments && toValueDraft(step.arguments),
      };
    case 'CONDITION':
      return { expression: step.expression };
    case 'TRANSFORM':
      return { template: toValueDraft(step.template) };
  }
}

function toRequestFields(step: StepDraft, keyOf: (target: string) => string): ListedStep {
  const read = step.arguments && readDraft(step.arguments);
  const args = isJsonObject(read) ? read : null;

  switch (step.type) {
    case 'AGENT':
      return { agentId: step.agentId, action: step.action };
    case 'TOOL':
      return { tool: step.tool, arguments: args };
    case 'APPROVAL':
      return { gate: toGate(step.gate), arguments: args };
    case 'CONDITION':
      return { expression: step.expression, otherwise: keyOf(step.otherwise) };
    case 'TRANSFORM':
      return { template: readDraft(step.template) };
  }
}
