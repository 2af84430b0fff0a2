import { jsonToText, type Json, type JsonObject, type Step } from '@signalbox/contracts';
import { toStepArguments } from '../../approvals/index.ts';
import { ExpressionError, renderJson, renderText } from '../../platform/index.ts';
import { STEP_EXPRESSIONS, type StepVariables } from '../step-expressions.ts';

/** What a step has to do, with its templates filled. */
export type Work =
  | { type: 'AGENT'; agentId: string; message: string }
  | { type: 'TOOL'; tool: string; arguments: Json }
  | { type: 'APPROVAL'; gate: Step<'APPROVAL'>['gate']; arguments: JsonObject }
  | { type: 'DONE'; output: Json }
  | { type: 'FAULT'; error: string };

export function workOf(step: Step, variables: StepVariables): Work {
  try {
    return render(step, variables);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return { type: 'FAULT', error: `${error.message}.` };
  }
}

function render(step: Step, variables: StepVariables): Work {
  const evaluate = STEP_EXPRESSIONS.over(variables);
  switch (step.type) {
    case 'AGENT': {
      const message = step.action.includes('{{')
        ? renderText(step.action, evaluate)
        : `${step.action}\n\n${jsonToText(variables.previous)}`.trimEnd();
      if (message.trim() === '') throw new ExpressionError('Its action came out empty');
      return { type: 'AGENT', agentId: step.agentId, message };
    }
    case 'TOOL':
      return { type: 'TOOL', tool: step.tool, arguments: renderJson(step.arguments, evaluate) };
    case 'APPROVAL': {
      const reviewed = step.arguments ? renderJson(step.arguments, evaluate) : variables.previous;
      return { type: 'APPROVAL', gate: step.gate, arguments: toStepArguments(reviewed) };
    }
    case 'CONDITION': {
      const output = evaluate(step.expression);
      if (typeof output !== 'boolean')
        throw new ExpressionError('Its expression gave neither true nor false');
      return { type: 'DONE', output };
    }
    case 'TRANSFORM':
      return { type: 'DONE', output: renderJson(step.template, evaluate) };
  }
}
