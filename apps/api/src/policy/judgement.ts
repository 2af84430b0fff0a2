import {
  DEFAULT_GATE,
  SEVERITIES,
  VERDICTS,
  type JsonObject,
  type PolicyDecision,
} from '@signalbox/contracts';
import type { AnyTool } from '../tools/index.ts';
import type { Finding, Hold } from './finding.ts';
import type { Evaluation } from './rules/evaluation.ts';

export interface Judgement {
  decision: PolicyDecision;
  /** All that asks for approval, even if the call is blocked. */
  holds: Hold[];
  /** The input without what a rule redacted, for the ledger. */
  redactedInput: JsonObject;
}

/** The strictest finding wins: by verdict, then by severity, then the oldest rule. */
export function judge(
  { findings, modifiedInput, modifications, redactedInput }: Evaluation,
  tool: AnyTool | undefined,
  revision: number,
): Judgement {
  const deciding = findings.reduce<Finding | undefined>(
    (strictest, finding) => (weightOf(finding) > weightOf(strictest) ? finding : strictest),
    undefined,
  );
  const verdict = deciding?.verdict ?? 'ALLOW';
  const isChanged = verdict !== 'BLOCK' && modifiedInput !== null;
  const decision: PolicyDecision = {
    action: verdict,
    reason: verdict === 'ALLOW' ? '' : (deciding?.result.reason ?? ''),
    ruleName: deciding?.result.ruleName ?? null,
    severity: deciding?.result.severity ?? 'LOW',
    results: findings.map(({ result }) => result),
    modifiedInput: isChanged ? modifiedInput : null,
    modifications: isChanged ? modifications : [],
    revision,
  };

  const holds = findings.map(({ hold }) => hold).filter((hold) => hold !== undefined);
  if (!tool?.requireApproval) return { decision, holds, redactedInput };

  const because = `The tool ${tool.name} requires approval for every call.`;
  holds.push({ source: tool.id, gate: tool.gate ?? DEFAULT_GATE, because });
  if (verdict === 'ALLOW' || verdict === 'MODIFY')
    Object.assign(decision, {
      action: 'ESCALATE',
      reason: because,
      ruleName: null,
      severity: 'MEDIUM',
    });
  return { decision, holds, redactedInput };
}

function weightOf(finding: Finding | undefined): number {
  const severity = finding?.result.severity;
  if (!finding || !severity || finding.result.action === 'AUDIT') return -1;
  return VERDICTS.indexOf(finding.verdict) * SEVERITIES.length + SEVERITIES.indexOf(severity);
}
