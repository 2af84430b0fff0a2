import { DEFAULT_GATE, type Rule, type RuleResult } from '@signalbox/contracts';
import { errorMessage, type Condition, type Variables } from '../../platform/index.ts';
import { CONDITIONS } from '../call.ts';
import type { Finding } from '../finding.ts';
import { matchesGlob } from '../glob.ts';

export type RuleDefinition = Omit<
  Rule,
  'id' | 'version' | 'revision' | 'createdAt' | 'updatedAt' | 'updatedBy'
>;

const ALWAYS: Condition = { mayBeSlow: false, holds: () => true };

const DEFAULT_REASONS: Record<Rule['action'], string> = {
  ALLOW: 'allows this call',
  BLOCK: 'does not allow this call',
  MODIFY: 'changed this call',
  ESCALATE: 'requires approval for this call',
  AUDIT: 'objects to this call',
};

/** One version of a rule, ready to be asked. */
export class CompiledRule {
  /** Most rules pass most calls, so this one finding is shared. */
  readonly passing: Finding;
  private readonly condition: Condition;

  constructor(
    readonly id: string,
    version: number,
    readonly definition: RuleDefinition,
  ) {
    const { name: ruleName, action, when } = definition;
    this.condition = when === null ? ALWAYS : conditionOf(when);
    this.passing = {
      verdict: 'ALLOW',
      result: { ruleId: id, ruleName, version, action, passed: true },
    };
  }

  get mayBeSlow(): boolean {
    return this.condition.mayBeSlow;
  }

  covers(tool: string): boolean {
    return this.definition.tools.some((glob) => matchesGlob(glob, tool));
  }

  /** Throws `ExpressionError`. */
  holdsFor(variables: Variables): boolean {
    return this.condition.holds(variables);
  }

  fired(): Finding {
    const { name, action, severity, gate } = this.definition;
    const reason = this.definition.reason ?? `The rule "${name}" ${DEFAULT_REASONS[action]}.`;
    const result = { ...this.passing.result, passed: action === 'ALLOW', reason, severity };
    if (action !== 'ESCALATE') return { result, verdict: action === 'AUDIT' ? 'ALLOW' : action };

    const because = this.definition.reason
      ? `The rule "${name}" says: ${asSentence(reason)}`
      : reason;
    return {
      result,
      verdict: action,
      hold: { source: this.id, gate: gate ?? DEFAULT_GATE, because },
    };
  }

  /** A rule that cannot answer blocks. One that only audits is on trial, so it never does. */
  failed(error: string): Finding {
    const { name, action } = this.definition;
    const reason = `The rule "${name}" could not be evaluated: ${error}`;
    const result: RuleResult = {
      ...this.passing.result,
      passed: false,
      reason,
      severity: 'HIGH',
      error,
    };
    return { result, verdict: action === 'AUDIT' ? 'ALLOW' : 'BLOCK' };
  }
}

/** A stored condition that can no longer be read fails on each call, not the whole policy. */
function conditionOf(source: string): Condition {
  try {
    return CONDITIONS.condition(source);
  } catch (error) {
    const message = errorMessage(error);
    return {
      mayBeSlow: false,
      holds() {
        throw new Error(message);
      },
    };
  }
}

function asSentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}
