import {
  DEFAULT_GATE,
  type Gate,
  type Json,
  type JsonObject,
  type Rule,
} from '@signalbox/contracts';
import { humanize } from '../../../../lib/format.ts';
import { labelOf, type Option } from '../../../../lib/options.ts';
import { findChanges, type ValueChange } from '../../../../ui/values/value-changes.ts';
import { describeGate } from '../../../approvals/index.ts';
import { describeChange } from '../looks.ts';

/** What differs between two versions of a rule, in the words of its form. */
export function findRuleChanges(
  before: Rule,
  after: Rule,
  groups: readonly Option[],
): ValueChange[] {
  const areBothGated = before.action === 'ESCALATE' && after.action === 'ESCALATE';
  // A gate that comes or goes reads better as a sentence than as a list of its settings.
  const readGate = (gate: Gate): Json =>
    areBothGated ? settingsOf(gate, groups) : describeGate(gate, (id) => labelOf(groups, id));

  return findChanges(inWords(before, readGate), inWords(after, readGate));
}

function inWords(rule: Rule, readGate: (gate: Gate) => Json): JsonObject {
  return withoutUnset({
    name: rule.name,
    state: rule.enabled ? 'On' : 'Off',
    tools: rule.tools.join(', '),
    condition: rule.when ?? 'Always',
    action: humanize(rule.action),
    changes: rule.changes.map(describeChange).join('\n') || null,
    reason: rule.reason,
    severity: humanize(rule.severity),
    approval: rule.action === 'ESCALATE' ? readGate(rule.gate ?? DEFAULT_GATE) : null,
  });
}

function settingsOf(gate: Gate, groups: readonly Option[]): JsonObject {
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
