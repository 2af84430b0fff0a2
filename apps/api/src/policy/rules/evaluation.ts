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

interface Asked {
  rule: CompiledRule;
  /** Whether its condition holds, or why that cannot be told. */
  answer: boolean | string | undefined;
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

  for (const { rule, answer = false } of answers) {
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

function askAll(rules: CompiledRule[], call: PolicyCall): Asked[] {
  const variables = variablesOf(call);
  const isLarge = JSON.stringify(call.input).length > SMALL_INPUT;
  const all = rules.map((rule): Asked => ({
    rule,
    answer: isLarge || rule.mayBeSlow ? undefined : ask(rule, variables),
  }));
  const limited = all.filter(({ answer }) => answer === undefined);
  if (limited.length === 0) return all;

  // Audits come last, so that a slow one takes no time from a rule whose failure would block.
  const inTurn = limited.toSorted((a, b) => Number(isAudit(a.rule)) - Number(isAudit(b.rule)));
  try {
    withinTimeLimit(() => {
      for (const each of inTurn) each.answer = ask(each.rule, variables);
    });
  } catch (error) {
    if (!(error instanceof TooSlowError)) throw error;
    const [culprit, ...unasked] = inTurn.filter(({ answer }) => answer === undefined);
    if (culprit) culprit.answer = error.message;
    for (const each of unasked) each.answer = 'Another rule used up the time';
  }
  return all;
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
