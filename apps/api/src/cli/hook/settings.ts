import { GATING_EVENT } from './host-event.ts';
import { DEFAULTS, type HookOptions, type Host, longestRunSeconds } from './options.ts';

/** A hook that the host has to kill lets the call run, so the host must wait well past its end. */
const MARGIN_SECONDS = 30;
/** Codex allows no more. */
const SESSION_END_SECONDS = 3;

const WHERE: Record<Host, string> = {
  'claude-code': "Add this to ~/.claude/settings.json, or to a project's .claude/settings.json.",
  codex: 'Add this to ~/.codex/hooks.json. Then trust it with /hooks, and again after any edit.',
};

/** The settings go to standard output and the advice to standard error, so that `>` works. */
export function printSettings(options: HookOptions): void {
  process.stdout.write(`${JSON.stringify({ hooks: hooksFor(options) }, null, 2)}\n`);
  process.stderr.write(
    `${WHERE[options.host]}\nStart the host with SIGNALBOX_URL and SIGNALBOX_AGENT_KEY set.\n`,
  );
}

function hooksFor(options: HookOptions): object {
  const command = commandFor(options);
  const recording = Math.ceil(2 * options.timeoutSeconds) + MARGIN_SECONDS;
  return {
    // Only exit code 2 blocks, and the shell gives another if Node or Signalbox has been moved.
    [GATING_EVENT]: handler(
      `${command} || exit 2`,
      Math.ceil(longestRunSeconds(options)) + MARGIN_SECONDS,
    ),
    PostToolUse: handler(command, recording),
    ...(options.host === 'claude-code' && { PostToolUseFailure: handler(command, recording) }),
    UserPromptSubmit: handler(command, recording),
    Stop: handler(command, recording),
    SessionEnd: handler(command, SESSION_END_SECONDS),
  };
}

function handler(command: string, timeout: number): object {
  return [{ hooks: [{ type: 'command', command, timeout }] }];
}

/** Names this very Node, since the one on the host's PATH may be too old or missing. */
function commandFor({ host, waitSeconds, timeoutSeconds }: HookOptions): string {
  const { realpathSync } = process.getBuiltinModule('node:fs');
  const words = [process.execPath, realpathSync(process.argv[1]!), 'hook', host];
  if (waitSeconds !== DEFAULTS.waitSeconds) words.push('--wait', String(waitSeconds));
  if (timeoutSeconds !== DEFAULTS.timeoutSeconds) words.push('--timeout', String(timeoutSeconds));
  return words.map(quoted).join(' ');
}

function quoted(word: string): string {
  if (/^[\w./-]+$/.test(word)) return word;
  // Both cmd and Git Bash read this form.
  if (process.platform === 'win32') return `"${word.replaceAll('\\', '/')}"`;
  return `'${word.replaceAll("'", String.raw`'\''`)}'`;
}
