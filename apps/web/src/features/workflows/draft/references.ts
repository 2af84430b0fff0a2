import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import { readJson, toJsonDraft, type ValueDraft } from '../values/value-draft.ts';
import type { StepDraft } from './workflow-draft.ts';

/** A string in CEL, inside which nothing is a reference and `}}` ends nothing. */
const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
const PLACEHOLDER = new RegExp(String.raw`\{\{(?:${QUOTED}|[^"'])*?\}\}(?!\})`, 'g');
const REFERENCE = new RegExp(
  String.raw`${QUOTED}|(?<![\w.])(input|steps)(\.\??|\[\??["'])(\w+)`,
  'g',
);

type Rewrite = (cel: string) => string;

/** Makes a step's templates read `steps.NEW` wherever they read `steps.OLD`. */
export function renameReferences(step: StepDraft, oldKey: string, newKey: string): StepDraft {
  return rewriteStep(step, (cel) =>
    cel.replaceAll(REFERENCE, (whole, root?: string, access?: string, name?: string) =>
      root === 'steps' && name === oldKey ? `steps${access}${newKey}` : whole,
    ),
  );
}

/** The fields of the input that the steps read, in the order of their first use. */
export function inputFieldsOf(steps: readonly StepDraft[]): string[] {
  const names = new Set<string>();

  function collect(cel: string): string {
    for (const { 0: whole, 1: root, 3: name, index } of cel.matchAll(REFERENCE)) {
      const isMethod = cel[index + whole.length] === '(';
      if (root === 'input' && name !== undefined && !isMethod) names.add(name);
    }
    return cel;
  }

  for (const step of steps) rewriteStep(step, collect);
  return [...names];
}

/** Rewrites a step's CEL, and none of the text around it. */
function rewriteStep(step: StepDraft, rewrite: Rewrite): StepDraft {
  return {
    ...step,
    expression: rewrite(step.expression),
    action: rewriteText(step.action, rewrite),
    arguments: step.arguments && rewriteDraft(step.arguments, rewrite),
    template: rewriteDraft(step.template, rewrite),
  };
}

function rewriteDraft(draft: ValueDraft, rewrite: Rewrite): ValueDraft {
  if (draft.format === 'fields') return { ...draft, value: rewriteObject(draft.value, rewrite) };

  const value = draft.format === 'json' ? readJson(draft.text) : undefined;
  if (value === undefined) return { ...draft, text: rewriteText(draft.text, rewrite) };

  const rewritten = rewriteValue(value, rewrite);
  return JSON.stringify(rewritten) === JSON.stringify(value) ? draft : toJsonDraft(rewritten);
}

function rewriteValue(value: Json, rewrite: Rewrite): Json {
  if (typeof value === 'string') return rewriteText(value, rewrite);
  if (Array.isArray(value)) return value.map((item) => rewriteValue(item, rewrite));
  return isJsonObject(value) ? rewriteObject(value, rewrite) : value;
}

function rewriteObject(value: JsonObject, rewrite: Rewrite): JsonObject {
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [name, rewriteValue(member, rewrite)]),
  );
}

function rewriteText(text: string, rewrite: Rewrite): string {
  return text.replaceAll(PLACEHOLDER, (placeholder) => rewrite(placeholder));
}
