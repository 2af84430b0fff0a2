export interface SignalboxOptions {
  /** Default: `SIGNALBOX_URL`, or else http://127.0.0.1:4400. */
  url?: string;
  /** An agent's key. Default: `SIGNALBOX_AGENT_KEY`. */
  key?: string;
  /** Labels the spans that no `agent` wrapper encloses. */
  agentName?: string;
  /** False keeps what users and models say out of the record. Usage is still recorded. */
  captureMessages?: boolean;
  /** What a check gives when the server does not answer. Default: `block`. */
  onUnreachable?: 'block' | 'allow';
  /** For a check with its retries, for one batch of events, and for a flush. Default: 10,000. */
  timeoutMs?: number;
  /** How many events may wait to be sent. Default: 10,000. */
  maxBufferedEvents?: number;
  /** How large they may be together. Default: 16 MiB. */
  maxBufferedBytes?: number;
  /** Hears of lost events and failed checks. Default: `process.emitWarning`. */
  onWarning?: (message: string) => void;
}

export interface Settings extends Required<Omit<SignalboxOptions, 'agentName' | 'onWarning'>> {
  agentName: string | undefined;
  warn(message: string): void;
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function readSettings(options: SignalboxOptions): Settings {
  const { onUnreachable = 'block', onWarning = emitWarning } = options;
  if (!['block', 'allow'].includes(onUnreachable)) {
    throw new TypeError('onUnreachable must be "block" or "allow".');
  }
  return {
    url: readUrl(options.url ?? (process.env.SIGNALBOX_URL || 'http://127.0.0.1:4400')),
    key: readKey(options.key ?? process.env.SIGNALBOX_AGENT_KEY),
    agentName: options.agentName,
    captureMessages: options.captureMessages ?? true,
    onUnreachable,
    timeoutMs: duration('timeoutMs', options.timeoutMs ?? 10_000),
    maxBufferedEvents: positive('maxBufferedEvents', options.maxBufferedEvents ?? 10_000),
    maxBufferedBytes: positive('maxBufferedBytes', options.maxBufferedBytes ?? 16 * 1024 * 1024),
    warn(message) {
      try {
        onWarning(message);
      } catch {
        emitWarning(message);
      }
    },
  };
}

/** A time that a timer can take. Node would fire a longer one, or Infinity, at once. */
export function duration(name: string, ms: number): number {
  return Math.min(Math.ceil(positive(name, ms)), LONGEST_TIMER_MS);
}

function positive(name: string, value: number): number {
  if (typeof value !== 'number' || !(value > 0)) {
    throw new TypeError(`${name} must be a number above 0.`);
  }
  return value;
}

function readUrl(url: string): string {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new TypeError(`Signalbox's URL must be an http:// or https:// address, not "${url}".`);
  }
  return new URL(url).href.replace(/\/+$/, '');
}

function readKey(given: string | undefined): string {
  const key = given?.trim();
  if (!key) throw new TypeError("Set SIGNALBOX_AGENT_KEY, or the option key, to an agent's key.");
  if (!/^[!-~]+$/.test(key))
    throw new TypeError("The agent's key holds characters that no key has.");
  return key;
}

function emitWarning(message: string): void {
  process.emitWarning(message, 'SignalboxWarning');
}
