import type { CallToolResult } from '@modelcontextprotocol/server';
import {
  isJsonObject,
  isMcpResult,
  MCP_SESSION_HEADER,
  outputToText,
  type Execution,
  type Run,
} from '@signalbox/contracts';
import { MINUTE } from '../../../platform/index.ts';
import { QUIET_AFTER_STOP_MS } from './key-sessions.ts';

// A model reads these, so each says whether anything ran, and what to do next.

const REPEAT = 'Make the same call again, with the same arguments,';

export const RAN_ONCE =
  'An identical call was waiting at the same time. The two ran as one, and this is its result.';

export const CUT_SHORT =
  'The server stopped while the call was under way. It may have taken effect, so check before repeating it.';

export function failure(text: string): CallToolResult {
  return { content: [{ type: 'text', text }], isError: true };
}

export function withNote(result: CallToolResult, text: string): CallToolResult {
  return { ...result, content: [...result.content, { type: 'text', text }] };
}

export function pending({ approvalId, sessionId }: Execution, link: string): CallToolResult {
  const text =
    `The tool was not run yet: approval ${approvalId} is pending, and a person can decide it at ` +
    `${link}. ${REPEAT} to go on waiting. That raises no second request, and runs the tool once ` +
    'if it has been approved.';
  return { ...failure(text), _meta: { 'signalbox/pending': { approvalId, sessionId } } };
}

export function terminated(
  { reason }: Execution,
  { isNamed }: { isNamed: boolean },
): CallToolResult {
  const byItself = `, and this key gets a new one by itself after ${QUIET_AFTER_STOP_MS / MINUTE} minutes without a call`;
  return failure(
    `The tool was not run. ${reason}\nDo not try again: tell your user. A person can go on by ` +
      `naming a new session in the client's ${MCP_SESSION_HEADER} header${isNamed ? '' : byItself}.`,
  );
}

/** Of a call that is no longer held. */
export function resultOf(execution: Execution): CallToolResult {
  const { action, reason, modifiedInput, notice } = execution;
  if (action === 'BLOCK')
    return failure(
      reason.includes('tool was not run') ? reason : `The tool was not run. ${reason}`,
    );

  const outcome = outcomeOf(execution);
  const result = notice ? withNote(outcome, notice) : outcome;
  if (action !== 'MODIFY') return result;
  return withNote(
    result,
    `A rule or a reviewer changed the call. It ran with: ${JSON.stringify(modifiedInput)}`,
  );
}

function outcomeOf({ outcome, result: output, error }: Execution): CallToolResult {
  const isError = outcome !== 'SUCCESS';
  if (isMcpResult(output) && isError === (output.isError ?? false)) return output as CallToolResult;

  const text = outputToText(output);
  if (isError) return failure([error, text].filter(Boolean).join('\n'));
  return {
    content: [{ type: 'text', text: text || 'The call succeeded without output.' }],
    ...(isJsonObject(output) && { structuredContent: output }),
  };
}

export function answerOf(run: Run): CallToolResult {
  const { status, content, error, sessionId, approvalIds } = run;
  const texts: Partial<Record<Run['status'], string>> = {
    COMPLETED: content,
    RUNNING: `The agent is still working. ${REPEAT} to go on waiting for this run.`,
    PAUSED: `The agent is waiting: approval ${approvalIds.join(', ')} is pending. ${REPEAT} to go on waiting for this run.`,
  };
  const text = texts[status] ?? `The agent's run ended as ${status}. ${error ?? ''}`.trim();
  const result = { ...failure(text), isError: status !== 'COMPLETED', structuredContent: run };
  if (result.isError) return result;
  return withNote(result, `To continue this conversation, pass the sessionId ${sessionId}.`);
}
