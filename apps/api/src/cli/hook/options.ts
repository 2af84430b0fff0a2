import { parseArgs } from 'node:util';

export const HOSTS = ['claude-code', 'codex'] as const;
export type Host = (typeof HOSTS)[number];

export interface HookOptions {
  host: Host;
  /** How long a held call waits for its reviewers. */
  waitSeconds: number;
  /** How long the server may take over one request, with its retries. */
  timeoutSeconds: number;
}

export const DEFAULTS = { waitSeconds: 300, timeoutSeconds: 10 } as const;
const DAY_SECONDS = 24 * 60 * 60;

export const USAGE = `Usage: signalbox hook [settings] claude-code|codex [options]

Answers one event of the host, read from standard input. With "settings", prints
the host's settings that install it. Needs SIGNALBOX_URL and SIGNALBOX_AGENT_KEY.

Options:
  --wait <seconds>     how long a held call waits for approval (default: ${DEFAULTS.waitSeconds})
  --timeout <seconds>  how long the server may take to answer (default: ${DEFAULTS.timeoutSeconds})`;

export function readOptions(args: string[]): HookOptions {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { wait: { type: 'string' }, timeout: { type: 'string' } },
  });
  const host = HOSTS.find((name) => name === positionals.join(' '));
  if (!host) {
    throw new Error(`The host must be ${HOSTS.join(' or ')}, not "${positionals.join(' ')}"`);
  }
  return {
    host,
    waitSeconds: readSeconds('--wait', values.wait, 0) ?? DEFAULTS.waitSeconds,
    timeoutSeconds: readSeconds('--timeout', values.timeout, 0.1) ?? DEFAULTS.timeoutSeconds,
  };
}

/** The longest that the hook runs: the wait, and a request before, within and after it. */
export function longestRunSeconds({ waitSeconds, timeoutSeconds }: HookOptions): number {
  return waitSeconds + 3 * timeoutSeconds;
}

function readSeconds(name: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  const seconds = text.trim() === '' ? Number.NaN : Number(text);
  if (seconds >= least && seconds <= DAY_SECONDS) return seconds;
  throw new Error(`${name} must be a number of seconds from ${least} to ${DAY_SECONDS}`);
}
