import { isTemporary, type Reply, retryDelay, send } from '../http.ts';
import { stringifyRequest } from '../json/stringify.ts';
import type { Settings } from '../settings.ts';
import { LONG_POLL_SECONDS } from '../tracing/session.ts';
import { pause } from '../waiting.ts';
import type { GatewayAnswer, GatewayCall } from '../wire.ts';

const ATTEMPTS = 3;
const VERDICTS = ['ALLOW', 'MODIFY', 'ESCALATE', 'BLOCK'];
/** Keeps the loop slow even if every long poll comes back at once. */
const BETWEEN_POLLS_MS = 100;

interface Limits {
  timeoutMs: number;
  signal: AbortSignal;
}

/** Asks for a decision. The call's id makes it safe to ask again when an answer is lost. */
export async function check(
  settings: Settings,
  call: GatewayCall,
  { timeoutMs, signal }: Limits,
): Promise<Reply<GatewayAnswer>> {
  const request = { path: '/gateway/check', body: stringifyRequest(call), signal };
  const deadline = performance.now() + timeoutMs;
  for (let attempt = 1; ; attempt++) {
    const remaining = deadline - performance.now();
    const reply = await send<GatewayAnswer>(settings, { ...request, timeoutMs: remaining });
    if (reply.ok) {
      if (isDecision(reply.body)) return reply;
      return { ok: false, status: 200, message: 'The answer is not a decision of Signalbox.' };
    }
    if (!isTemporary(reply) || signal.aborted) return reply;

    const delay = retryDelay(reply, attempt);
    if (attempt === ATTEMPTS || performance.now() + delay >= deadline) return reply;
    await pause(delay, { signal });
  }
}

/**
 * Follows a held call through every approval that it needs, and through outages. It gives the last
 * answer, which is still ESCALATE if the time ran out or the signal aborted.
 */
export async function awaitReviewers(
  settings: Settings,
  call: GatewayCall,
  held: GatewayAnswer,
  { waitMs, ...limits }: Limits & { waitMs: number },
): Promise<Reply<GatewayAnswer>> {
  const { signal } = limits;
  const deadline = performance.now() + waitMs;
  const remaining = () => Math.max(0, deadline - performance.now());
  let answer = held;
  let failures = 0;

  while (remaining() > 0 && !signal.aborted) {
    const approvalId = answer.approvalId!;
    const pollMs = Math.min(remaining(), LONG_POLL_SECONDS * 1000);
    const polled = await send<{ status: string }>(settings, {
      path: `/approvals/${encodeURIComponent(approvalId)}?wait=${(pollMs / 1000).toFixed(3)}`,
      timeoutMs: pollMs + limits.timeoutMs,
      signal,
    });
    // Checked while it is still pending too, since a pause or a spent budget leaves it so.
    const again = { ...call, approvalId, sessionId: answer.sessionId ?? undefined };
    const reply = polled.ok ? await check(settings, again, limits) : polled;
    if (reply.ok ? reply.body.action !== 'ESCALATE' : !isTemporary(reply)) return reply;

    if (reply.ok) answer = reply.body;
    failures = reply.ok ? 0 : failures + 1;
    const delay = reply.ok ? BETWEEN_POLLS_MS : retryDelay(reply, Math.min(failures, 5));
    await pause(Math.min(delay, remaining()), { signal });
  }
  return { ok: true, body: answer };
}

function isDecision({ action, results, modifiedInput, approvalId }: GatewayAnswer): boolean {
  if (action === 'MODIFY' && !modifiedInput) return false;
  if (action === 'ESCALATE' && !approvalId) return false;
  return VERDICTS.includes(action) && Array.isArray(results);
}
