import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { JsonObject, Modification } from '@signalbox/contracts';
import {
  errorMessage,
  TooSlowError,
  withinTimeLimit,
  type Masker,
  type Variables,
} from '../../platform/index.ts';
import { variablesOf, type PolicyCall } from '../call.ts';
import type { Finding } from '../finding.ts';
import { applyChanges } from './changes.ts';
import type { CompiledRule } from './compiled-rule.ts';

export interface Evaluation {
  /** One for each rule, in their order. */
  findings: Finding[];
  modifiedInput: JsonObject | null;
  modifications: Modification[];
  redactedInput: JsonObject;
}

/** Up to this many characters of input, conditions without loops or patterns need no time limit. */
const SMALL_INPUT = 4096;
const MAX_LISTED_MODIFICATIONS = 100;
const TURN_MS = 10;

/** Every condition sees the input as it was proposed. Changes add up, from the oldest rule on. */
export async function evaluate(
  rules: CompiledRule[],
  call: PolicyCall,
  masker: Masker,
): Promise<Evaluation> {
  const { input } = call;
  const evaluation: Evaluation = {
    findings: [],
    modifiedInput: null,
    modifications: [],
    redactedInput: input,
  };
  if (rules.length === 0) return evaluation;

  const startedAt = performance.now();
  const answers = askAll(rules, call);
  if (performance.now() - startedAt > TURN_MS) await letOthersRun();

  for (const rule of rules) {
    const answer = answers.get(rule) ?? false;
    if (typeof answer === 'string') {
      evaluation.findings.push(rule.failed(answer));
    } else if (answer && rule.definition.action === 'MODIFY') {
      const changingSince = performance.now();
      evaluation.findings.push(modify(rule, input, evaluation, masker));
      if (performance.now() - changingSince > TURN_MS) await letOthersRun();
    } else {
      evaluation.findings.push(answer ? rule.fired() : rule.passing);
    }
  }
  evaluation.modifications.splice(MAX_LISTED_MODIFICATIONS);
  return evaluation;
}

/** Whether each rule's condition holds, or why that cannot be told. */
function askAll(rules: CompiledRule[], call: PolicyCall): Map<CompiledRule, boolean | string> {
  const variables = variablesOf(call);
  const answers = new Map<CompiledRule, boolean | string>();
  const isLarge = JSON.stringify(call.input).length > SMALL_INPUT;
  const limited: CompiledRule[] = [];
  for (const rule of rules) {
    if (isLarge || rule.mayBeSlow) limited.push(rule);
    else answers.set(rule, ask(rule, variables));
  }
  if (limited.length === 0) return answers;

  // Audits come last, so that a slow one takes no time from a rule whose failure would block.
  const inTurn = limited.toSorted((a, b) => Number(isAudit(a)) - Number(isAudit(b)));
  try {
    withinTimeLimit(() => {
      for (const rule of inTurn) answers.set(rule, ask(rule, variables));
    });
  } catch (error) {
    if (!(error instanceof TooSlowError)) throw error;
    const [culprit, ...unasked] = inTurn.filter((rule) => !answers.has(rule));
    if (culprit) answers.set(culprit, error.message);
    for (const rule of unasked) answers.set(rule, 'Another rule used up the time');
  }
  return answers;
}

function ask(rule: CompiledRule, variables: Variables): boolean | string {
  try {
    return rule.holdsFor(variables);
  } catch (error) {
    return errorMessage(error);
  }
}

function isAudit({ definition }: CompiledRule): boolean {
  return definition.action === 'AUDIT';
}

/** A rule that finds nothing to change passes the call. */
function modify(rule: CompiledRule, input: JsonObject, soFar: Evaluation, masker: Masker): Finding {
  const { changes } = rule.definition;
  try {
    const changed = applyChanges(soFar.modifiedInput ?? input, changes, masker);
    if (changed.modifications.length === 0) return rule.passing;

    const redactions = changes.filter(({ type }) => type === 'REDACT');
    soFar.redactedInput = applyChanges(soFar.redactedInput, redactions, masker).input;
    soFar.modifiedInput = changed.input;
    soFar.modifications = soFar.modifications.concat(changed.modifications);
    return rule.fired();
  } catch (error) {
    return rule.failed(errorMessage(error));
  }
}
