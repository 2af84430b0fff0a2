import {
  DEFAULT_GATE,
  type CreateRule,
  type FieldError,
  type RuleAction,
  type Severity,
} from '@signalbox/contracts';
import { checkGate, toGate, toGateValues, type GateValues } from '../../../approvals/index.ts';
import {
  checkChange,
  NEW_CHANGE,
  toChange,
  toChangeValues,
  toRows,
  type ChangeRows,
} from './change-values.ts';

/** A rule as its form holds it. The gate and the changes outlast a switch of action. */
export interface RuleValues {
  name: string;
  tools: string[];
  when: string;
  action: RuleAction;
  severity: Severity;
  reason: string;
  gate: GateValues;
  changes: ChangeRows;
  enabled: boolean;
}

export const BLANK_RULE: CreateRule = { name: '', tools: [], action: 'BLOCK' };

export function usualSeverity(action: RuleAction): Severity {
  return action === 'BLOCK' ? 'HIGH' : 'MEDIUM';
}

export function toRuleValues(rule: CreateRule): RuleValues {
  return {
    name: rule.name,
    tools: rule.tools,
    when: rule.when ?? '',
    action: rule.action,
    severity: rule.severity ?? usualSeverity(rule.action),
    reason: rule.reason ?? '',
    gate: toGateValues({ ...DEFAULT_GATE, ...rule.gate }),
    changes: toRows(rule.changes?.length ? rule.changes.map(toChangeValues) : [NEW_CHANGE]),
    enabled: rule.enabled ?? true,
  };
}

/** What decides a call: all but the name and whether the rule is on. */
export function toDraftRequest(values: RuleValues): object {
  const { tools, when, action, severity, reason, gate, changes } = values;

  return {
    tools,
    when: when.trim() || null,
    action,
    severity,
    reason: reason.trim() || null,
    ...(action === 'ESCALATE' && { gate: toGate(gate) }),
    ...(action === 'MODIFY' && { changes: Object.values(changes).map(toChange) }),
  };
}

export function toRuleRequest(values: RuleValues): object {
  return { name: values.name, ...toDraftRequest(values), enabled: values.enabled };
}

export function checkRule({ action, gate, changes }: RuleValues): FieldError[] {
  if (action === 'ESCALATE') return checkGate(gate, 'gate');
  if (action !== 'MODIFY') return [];
  return Object.entries(changes).flatMap(([index, row]) => checkChange(row, `changes.${index}`));
}
