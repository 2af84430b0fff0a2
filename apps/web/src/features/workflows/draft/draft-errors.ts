import {
  createWorkflowSchema,
  isJsonObject,
  type FieldError,
  type Tool,
} from '@signalbox/contracts';
import { checkGate } from '../../approvals/index.ts';
import { leadsForward } from '../flow.ts';
import { checkFields } from '../values/field-values.ts';
import { readDraft } from '../values/value-draft.ts';
import { toRequest, type StepDraft, type WorkflowDraft } from './workflow-draft.ts';

const STEP_PATH = /^steps\.(\d+)/;
const JUMP_PATH = /^steps\.\d+\.(next|otherwise)$/;

/** What is plainly wrong, in the form's words. The server checks the rest, such as the CEL. */
export function checkDraft(draft: WorkflowDraft, tools: readonly Tool[]): FieldError[] {
  const issues = createWorkflowSchema.safeParse(toRequest(draft)).error?.issues ?? [];

  return [
    ...draft.steps.flatMap((step, index) => checkStep(step, `steps.${index}`, tools)),
    ...checkJumps(draft.steps),
    ...issues.map(({ path, message }) => ({ path: path.join('.'), message })),
  ];
}

export function stepIndexOf({ path }: FieldError): number | undefined {
  const [, index] = STEP_PATH.exec(path) ?? [];
  return index === undefined ? undefined : Number(index);
}

/** Keeps each error with its step when steps are added, moved or removed. */
export function followSteps(
  errors: readonly FieldError[],
  before: readonly StepDraft[],
  after: readonly StepDraft[],
): FieldError[] {
  return errors.flatMap((error) => {
    const oldIndex = stepIndexOf(error);
    if (oldIndex === undefined) return [error];

    const index = after.findIndex(({ id }) => id === before[oldIndex]?.id);
    if (index === -1) return [];
    return [{ ...error, path: error.path.replace(STEP_PATH, `steps.${index}`) }];
  });
}

/** A move can break or mend any jump, which should show at once. */
export function recheckJumps(
  errors: readonly FieldError[],
  steps: readonly StepDraft[],
): FieldError[] {
  return [...errors.filter(({ path }) => !JUMP_PATH.test(path)), ...checkJumps(steps)];
}

function checkJumps(steps: readonly StepDraft[]): FieldError[] {
  return steps.flatMap((step, index) =>
    (['next', 'otherwise'] as const)
      .filter((field) => !leadsForward(step[field], steps, index))
      .map((field) => ({
        path: `steps.${index}.${field}`,
        message: 'A run cannot go back. Choose a later step',
      })),
  );
}

function checkStep(step: StepDraft, path: string, tools: readonly Tool[]): FieldError[] {
  const errorIf = (isWrong: boolean, field: string, message: string): FieldError[] =>
    isWrong ? [{ path: `${path}.${field}`, message }] : [];

  switch (step.type) {
    case 'AGENT':
      return errorIf(step.agentId === '', 'agentId', 'Choose an agent');
    case 'TOOL':
      return [
        ...errorIf(step.tool === '', 'tool', 'Choose a tool'),
        ...checkArguments(step, `${path}.arguments`, tools),
      ];
    case 'APPROVAL':
      return [
        ...checkArguments(step, `${path}.arguments`, tools),
        ...checkGate(step.gate, `${path}.gate`),
      ];
    case 'CONDITION':
      return [];
    case 'TRANSFORM':
      return errorIf(readDraft(step.template) === undefined, 'template', 'This is not JSON yet');
  }
}

function checkArguments(step: StepDraft, path: string, tools: readonly Tool[]): FieldError[] {
  if (step.arguments === null) return [];

  const value = readDraft(step.arguments);
  if (!isJsonObject(value)) return [{ path, message: 'This is not a JSON object yet' }];
  return checkFields(value, tools.find(({ name }) => name === step.tool)?.inputSchema ?? {}, path);
}
