import { randomUUID } from 'node:crypto';
import type { Json, JsonObject, PolicyDecision, SessionEvent } from '@signalbox/contracts';
import type { SessionWriter } from '../ledger/index.ts';
import { MASK, type Masker } from '../platform/index.ts';
import type { Judgement } from '../policy/index.ts';
import { maskSensitive, sourceOf, type AnyTool } from '../tools/index.ts';
import type { Proposal } from './proposal.ts';

/** Appends a call's `tool.requested`, without what is sensitive or what a rule redacted. */
export function appendRequest(
  session: SessionWriter,
  proposal: Proposal,
  { decision, redactedInput }: Partial<Judgement> & Pick<Judgement, 'decision'>,
  masker: Masker,
): SessionEvent<'tool.requested'> {
  const { runId, callId, name, tool, turn, outside } = proposal;
  const isCaptured = outside?.captureInput ?? true;
  const shown = isCaptured ? shownOf(tool, redactedInput ?? proposal.arguments) : MASK;
  const isRecorded = outside !== undefined || decision.results.length > 0;

  const request = {
    runId,
    actionId: randomUUID(),
    callId,
    tool: name,
    toolId: tool?.id ?? null,
    source: tool && outside?.runBy !== 'CALLER' ? sourceOf(tool) : null,
    arguments: shown,
    turn,
    ...(isRecorded && { decision: recordOf(decision, tool, isCaptured) }),
    ...(outside?.span && { span: outside.span }),
  };
  // A model that Signalbox calls has to be shown its own call again.
  const isHidden = !outside && JSON.stringify(shown) !== JSON.stringify(proposal.arguments);
  const forResuming = isHidden ? { arguments: masker.scrub(proposal.arguments) } : undefined;
  return session.append(proposal.by, 'tool.requested', request, forResuming);
}

export function shownOf<Given extends Json>(tool: AnyTool | undefined, given: Given): Given {
  return tool ? (maskSensitive(tool.inputSchema, given) as Given) : given;
}

/** The revision stands for the rules that did not fire. */
function recordOf(
  decision: PolicyDecision,
  tool: AnyTool | undefined,
  isCaptured: boolean,
): PolicyDecision {
  const modifiedInput: JsonObject | null = isCaptured ? decision.modifiedInput : null;
  return {
    ...decision,
    results: decision.results.filter(({ reason }) => reason !== undefined),
    modifiedInput: modifiedInput && shownOf(tool, modifiedInput),
  };
}
