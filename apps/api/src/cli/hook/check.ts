import { setTimeout as sleep } from 'node:timers/promises';
import { type GatewayAnswer, isJsonObject, type JsonObject } from '@signalbox/contracts';
import { type Gateway, GatewayError } from './gateway.ts';
import type { ToolCall } from './host-event.ts';
import { Note } from './notes.ts';

/** Below the idle timeout of common proxies. */
const LONG_POLL_SECONDS = 25;
const OUTAGE_PAUSE_MS = 1000;
/** What the server says to an approval that it does not know, or not for this call. */
const UNUSABLE_APPROVAL = [400, 404, 409];

export type Ruling = { audits: string[] } & (
  | { verdict: 'run' }
  | { verdict: 'change'; input: JsonObject; explanation: string }
  | { verdict: 'deny' | 'stop'; explanation: string }
);

/** Asks the gateway about a call, and waits for reviewers if it is held. */
export async function check(
  gateway: Gateway,
  call: ToolCall,
  waitSeconds: number,
): Promise<Ruling> {
  const note = Note.approvalOf(call);
  const earlier = note.read();
  const deadline = performance.now() + waitSeconds * 1000;

  let answer = await ask(gateway, call, earlier).catch((error: unknown) => {
    const isUnusable = error instanceof GatewayError && UNUSABLE_APPROVAL.includes(error.status!);
    if (!earlier || !isUnusable) throw error;
    note.remove();
    return ask(gateway, call);
  });

  // A second group's approval comes under a new id, so each answer is noted anew.
  while (answer.action === 'ESCALATE') {
    const isNoted = note.write(answer.approvalId!);
    const secondsLeft = (deadline - performance.now()) / 1000;
    if (secondsLeft <= 0) return stillPending(answer, isNoted);
    answer = await askAfterWaiting(gateway, call, answer, secondsLeft);
  }

  // A pause ends, and the request may outlast it.
  if ((earlier ?? answer.approvalId) && !answer.stopped) note.remove();
  const ruling = rulingOf(answer);
  if (earlier && answer.actionId && answer.action !== 'BLOCK') {
    Note.actionOf(call).write(answer.actionId);
  }
  return ruling;
}

async function ask(gateway: Gateway, call: ToolCall, approvalId?: string): Promise<GatewayAnswer> {
  const answer = await gateway.post('/gateway/check', { ...call, approvalId });
  const isComplete =
    answer.action === 'ALLOW' ||
    answer.action === 'BLOCK' ||
    (answer.action === 'MODIFY' && isJsonObject(answer.modifiedInput)) ||
    (answer.action === 'ESCALATE' && typeof answer.approvalId === 'string');
  if (!isComplete) throw new Error("The server's answer is no decision");
  return answer as unknown as GatewayAnswer;
}

/** Through an outage, such as a restart of the server, the call stays held. */
async function askAfterWaiting(
  gateway: Gateway,
  call: ToolCall,
  held: GatewayAnswer,
  secondsLeft: number,
): Promise<GatewayAnswer> {
  try {
    await gateway.awaitDecision(held.approvalId!, Math.min(secondsLeft, LONG_POLL_SECONDS));
    return await ask(gateway, call, held.approvalId!);
  } catch (error) {
    if (!(error instanceof GatewayError && error.mayPass)) throw error;
    await sleep(Math.min(Math.max(error.retryAfterMs, OUTAGE_PAUSE_MS), secondsLeft * 1000));
    return held;
  }
}

function stillPending(answer: GatewayAnswer, isNoted: boolean): Ruling {
  const advice = isNoted
    ? 'You may repeat the same call with exactly the same input, which uses this request.'
    : 'The hook cannot write to its state folder, so a repeat would raise another request.';
  return {
    verdict: 'deny',
    explanation:
      `Signalbox holds this call for approval, so it did not run${causeOf(answer)}. ` +
      `Request ${answer.approvalId} is still pending. ${advice}`,
    audits: auditsOf(answer),
  };
}

function rulingOf(answer: GatewayAnswer): Ruling {
  const audits = auditsOf(answer);
  if (answer.action === 'ALLOW') return { verdict: 'run', audits };
  if (answer.action === 'MODIFY') {
    const changes = answer.modifications.map(({ field, reason }) => `${field}: ${reason}`);
    const cause = changes.length > 0 ? ` (${changes.join('; ')})` : causeOf(answer);
    const explanation =
      `Signalbox changed this call's input${cause}. ` +
      `It runs with: ${abridged(JSON.stringify(answer.modifiedInput))}`;
    return { verdict: 'change', input: answer.modifiedInput!, explanation, audits };
  }
  if (answer.stopped) {
    const explanation = `Signalbox has stopped this agent${causeOf(answer)}. Make no more calls.`;
    return { verdict: 'stop', explanation, audits };
  }
  return { verdict: 'deny', explanation: `Signalbox blocked this call${causeOf(answer)}.`, audits };
}

function causeOf({ reason, ruleName }: GatewayAnswer): string {
  const rule = ruleName && !reason.includes(ruleName) ? ` under "${ruleName}"` : '';
  return rule + (reason ? `: ${reason.replace(/\.$/, '')}` : '');
}

function auditsOf({ results }: GatewayAnswer): string[] {
  return results
    .filter(({ action, passed }) => action === 'AUDIT' && !passed)
    .map(({ ruleName, reason }) => {
      const why = reason ? `: ${reason}` : '.';
      return `Signalbox's rule "${ruleName}" would have blocked this call${why}`;
    });
}

function abridged(text: string): string {
  return text.length > 2000 ? `${text.slice(0, 2000).toWellFormed()}…` : text;
}
