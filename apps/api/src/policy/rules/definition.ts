import type { RuleDraft, UpdateRule } from '@signalbox/contracts';
import { ExpressionError, invalid, withChanges } from '../../platform/index.ts';
import { changeGate } from '../../tools/index.ts';
import { CONDITIONS, fixedVariablesOf, FRESH_SESSION } from '../call.ts';
import { CompiledRule, type RuleDefinition } from './compiled-rule.ts';

const FIXED_VARIABLES = fixedVariablesOf({
  agent: { id: '', name: '', groupId: null },
  session: FRESH_SESSION,
});

/** `prefix` goes before the name of a field that is at fault. */
export function newDefinition(draft: RuleDraft, prefix = ''): RuleDefinition {
  const defaults: RuleDefinition = {
    name: 'Draft',
    tools: draft.tools,
    when: null,
    action: draft.action,
    severity: draft.action === 'BLOCK' ? 'HIGH' : 'MEDIUM',
    reason: null,
    gate: null,
    changes: [],
    enabled: true,
  };
  return changeDefinition(defaults, draft, prefix);
}

export function compileDraft(draft: RuleDraft): CompiledRule {
  return new CompiledRule('draft', 0, newDefinition(draft, 'rule.'));
}

/** A setting that could never take effect is refused. A new action drops what served the old one. */
export function changeDefinition(
  stored: RuleDefinition,
  { gate, ...given }: UpdateRule,
  prefix = '',
): RuleDefinition {
  const rule = withChanges(stored, given);
  rule.when ||= null;
  rule.reason ||= null;
  if (rule.when !== null) assertCondition(rule.when, `${prefix}when`);

  if (rule.action !== 'ESCALATE') {
    if (gate) throw invalid(`${prefix}gate`, 'Only for the action ESCALATE');
    rule.gate = null;
  } else if (gate !== undefined) {
    rule.gate = gate && changeGate(stored.gate, gate, `${prefix}gate`);
  }

  if (rule.action !== 'MODIFY') {
    if (given.changes?.length) throw invalid(`${prefix}changes`, 'Only for the action MODIFY');
    rule.changes = [];
  } else if (rule.changes.length === 0) {
    rule.changes = [{ type: 'REDACT' }];
  }
  return rule;
}

function assertCondition(source: string, path: string): void {
  try {
    const { type, paths } = CONDITIONS.inspect(source);
    if (type !== 'bool' && type !== 'dyn')
      throw new ExpressionError(`Must give true or false, but gives ${type}`);

    for (const [variable = '', field] of paths) {
      if (field === undefined || !Object.hasOwn(FIXED_VARIABLES, variable)) continue;
      const fields = Object.keys(FIXED_VARIABLES[variable] ?? {});
      if (!fields.includes(field))
        throw new ExpressionError(`${variable} has no field ${field}. It has ${fields.join(', ')}`);
    }
  } catch (error) {
    throw error instanceof ExpressionError ? invalid(path, error.message) : error;
  }
}
