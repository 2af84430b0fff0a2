import type { Gate, JsonObject, Rule } from '@signalbox/contracts';
import { humanize } from '../../../../lib/format.ts';
import { labelOf, type Option } from '../../../../lib/options.ts';
import { findChanges, type ValueChange } from '../../../../ui/values/value-changes.ts';
import { describeChange } from '../looks.ts';

/** What differs between two versions of a rule, in the words of its form. */
export function findRuleChanges(
  before: Rule,
  after: Rule,
  groups: readonly Option[],
): ValueChange[] {
  return findChanges(inWords(before, groups), inWords(after, groups));
}

function inWords(rule: Rule, groups: readonly Option[]): JsonObject {
  return withoutUnset({
    name: rule.name,
    state: rule.enabled ? 'On' : 'Off',
    tools: rule.tools.join(', '),
    condition: rule.when ?? 'Always',
    action: humanize(rule.action),
    changes: rule.changes.map(describeChange).join('\n') || null,
    reason: rule.reason,
    severity: humanize(rule.severity),
    approval: rule.gate && gateInWords(rule.gate, groups),
  });
}

function gateInWords(gate: Gate, groups: readonly Option[]): JsonObject {
  const { reviewerGroupId, escalationGroupId, priority, timeoutAction, ...settings } = gate;

  return withoutUnset({
    ...settings,
    priority: humanize(priority),
    timeoutAction: timeoutAction && humanize(timeoutAction),
    reviewers: reviewerGroupId && labelOf(groups, reviewerGroupId),
    escalationGroup: escalationGroupId && labelOf(groups, escalationGroupId),
  });
}

function withoutUnset(fields: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}
