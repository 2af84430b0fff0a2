import type { Ruling } from './check.ts';
import { GATING_EVENT } from './host-event.ts';
import type { Host } from './options.ts';

/**
 * A ruling in the host's own format. Codex runs the tool if an answer has anything that it does not
 * support, which includes `continue`, `ask` and an `allow` without a new input.
 */
export function answerFor(host: Host, ruling: Ruling): object {
  const audits = ruling.audits.length > 0 ? { systemMessage: ruling.audits.join('\n') } : {};
  // Not `allow`, which would skip the user's own permission prompt.
  if (ruling.verdict === 'run') return audits;

  if (ruling.verdict === 'change') {
    return {
      ...audits,
      hookSpecificOutput: {
        hookEventName: GATING_EVENT,
        // Codex takes a new input only with it. In Claude Code it would skip the prompt.
        ...(host === 'codex' && { permissionDecision: 'allow' }),
        updatedInput: ruling.input,
        additionalContext: ruling.explanation,
      },
    };
  }

  const stops = ruling.verdict === 'stop' && host === 'claude-code';
  return {
    ...audits,
    ...(stops && { continue: false, stopReason: ruling.explanation }),
    hookSpecificOutput: {
      hookEventName: GATING_EVENT,
      permissionDecision: 'deny',
      permissionDecisionReason: ruling.explanation,
    },
  };
}
