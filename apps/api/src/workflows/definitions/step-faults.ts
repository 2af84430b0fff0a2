import { END_RUN, FAIL_RUN, type FieldError, type Step } from '@signalbox/contracts';
import { ExpressionError, expressionsIn, stringsIn } from '../../platform/index.ts';
import { STEP_EXPRESSIONS } from '../step-expressions.ts';

/** What is wrong with one step of the list: its key, where it leads, and its expressions. */
export function faultsOf(step: Step, steps: Step[]): FieldError[] {
  const position = steps.indexOf(step);
  const earlierKeys = steps.slice(0, position).map(({ key }) => key);
  const targets = [END_RUN, FAIL_RUN, ...steps.slice(position + 1).map(({ key }) => key)];
  const faults: FieldError[] = [];

  if (steps.some((other) => other !== step && other.key === step.key)) {
    faults.push({ path: 'key', message: 'Another step has this key' });
  }

  // Only forward, so that every run ends.
  const exits = { next: step.next, otherwise: step.type === 'CONDITION' ? step.otherwise : null };
  for (const [path, target] of Object.entries(exits)) {
    if (target === null || targets.includes(target)) continue;
    faults.push({ path, message: `No later step has the key "${target}"` });
  }

  for (const [path, check] of checksOf(step, earlierKeys)) {
    try {
      check();
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      faults.push({ path, message: error.message });
    }
  }
  return faults;
}

function* checksOf(step: Step, earlierKeys: string[]): Generator<[string, () => void]> {
  if (step.type === 'CONDITION') {
    yield ['expression', () => checkCondition(step.expression, earlierKeys)];
    return;
  }
  for (const [path, text] of templatesOf(step)) {
    yield [path, () => expressionsIn(text).forEach((source) => checkedType(source, earlierKeys))];
  }
}

function templatesOf(step: Exclude<Step, Step<'CONDITION'>>): Iterable<[string, string]> {
  if (step.type === 'AGENT') return stringsIn(step.action, 'action');
  if (step.type === 'TRANSFORM') return stringsIn(step.template, 'template');
  return stringsIn(step.arguments, 'arguments');
}

function checkCondition(source: string, earlierKeys: string[]): void {
  if (source.trimStart().startsWith('{{')) {
    throw new ExpressionError('Write a condition without {{ }}, such as input.amount > 100');
  }
  const type = checkedType(source, earlierKeys);
  if (type !== 'bool' && type !== 'dyn') {
    throw new ExpressionError(`Must give true or false, but gives a value of the type ${type}`);
  }
}

function checkedType(source: string, earlierKeys: string[]): string {
  const { type, paths } = STEP_EXPRESSIONS.inspect(source);
  for (const [variable, key] of paths) {
    if (variable === 'steps' && key !== undefined && !earlierKeys.includes(key)) {
      throw new ExpressionError(`No earlier step has the key "${key}"`);
    }
  }
  return type;
}
