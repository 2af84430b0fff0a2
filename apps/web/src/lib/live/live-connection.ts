import {
  LIVE_TOPICS,
  type LiveChange,
  type SessionEvent,
  type TokenDelta,
} from '@signalbox/contracts';
import { apiUrl, readAnswer } from '../api.ts';
import { recheckAuthState } from '../query-client.ts';
import { refreshTopic } from './refresh-topic.ts';

export interface SessionWatcher {
  readonly sessionId: string;
  /** The stream resumes after this event. */
  readonly lastSeq: number;
  onEvent(event: SessionEvent): void;
  onToken(delta: TokenDelta): void;
}

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 10_000;

/**
 * The tab's only stream. Over HTTP/1.1 a browser allows six connections to a host for all its tabs
 * together, so this one carries both list changes and the open session, and a hidden tab holds none.
 */
class LiveConnection {
  #source: EventSource | null = null;
  #watcher: SessionWatcher | null = null;
  #wanted = false;
  #isPaused = false;
  #failures = 0;
  #timer: number | undefined;
  readonly #listeners = new Set<() => void>();

  /** Keeps the stream open until the returned function is called. */
  start(): () => void {
    const reopen = (): void => this.#reopenIn(0);
    this.#wanted = true;
    document.addEventListener('visibilitychange', reopen);
    window.addEventListener('online', reopen);
    reopen();

    return () => {
      this.#wanted = false;
      document.removeEventListener('visibilitychange', reopen);
      window.removeEventListener('online', reopen);
      this.#close();
      this.#setFailures(0);
    };
  }

  /** Adds one session's events and tokens to the stream, in place of any other session's. */
  watch(watcher: SessionWatcher): () => void {
    this.#watcher = watcher;
    this.#reopenIn(0);

    return () => {
      if (this.#watcher !== watcher) return;
      this.#watcher = null;
      this.#reopenIn(0);
    };
  }

  /**
   * For a request that replaces the tab's cookie. The server ends the old cookie's stream before
   * the new cookie arrives, which would look like being signed out.
   */
  async pauseDuring<Answer>(request: () => Promise<Answer>): Promise<Answer> {
    this.#isPaused = true;
    this.#close();
    try {
      return await request();
    } finally {
      this.#isPaused = false;
      this.#reopenIn(0);
    }
  }

  /** One drop is routine, as when a proxy recycles the connection; a failed retry is not. */
  readonly isLost = (): boolean => this.#failures > 1;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  #reopenIn(delayMs: number): void {
    this.#close();
    if (!this.#wanted || this.#isPaused || document.visibilityState === 'hidden') return;
    this.#timer = window.setTimeout(() => this.#open(), delayMs);
  }

  #open(): void {
    const watcher = this.#watcher;
    const params = { sessionId: watcher?.sessionId, after: watcher?.lastSeq };
    const source = new EventSource(apiUrl('/live', params));
    this.#source = source;

    source.addEventListener('ready', () => {
      this.#setFailures(0);
      for (const topic of LIVE_TOPICS) void refreshTopic(topic);
    });
    source.addEventListener('change', ({ data }: MessageEvent<string>) => {
      const { topic } = readAnswer<LiveChange>(data);
      // A change of a user's or a document's labels changes what any list withholds.
      for (const stale of topic === 'resources' ? LIVE_TOPICS : [topic]) void refreshTopic(stale);
    });
    source.addEventListener('message', ({ data }: MessageEvent<string>) => {
      watcher?.onEvent(readAnswer(data));
    });
    source.addEventListener('token', ({ data }: MessageEvent<string>) => {
      watcher?.onToken(readAnswer(data));
    });
    source.addEventListener('error', () => this.#recover());
  }

  #recover(): void {
    // The server also ends a stream whose reader has lost the right to it, or to its session.
    // The page of a session that turns out to be withheld stops watching before the retry.
    recheckAuthState();
    if (this.#watcher) void refreshTopic('sessions');

    this.#reopenIn(Math.min(FIRST_RETRY_MS * 2 ** this.#failures, LONGEST_RETRY_MS));
    this.#setFailures(this.#failures + 1);
  }

  #close(): void {
    window.clearTimeout(this.#timer);
    this.#source?.close();
    this.#source = null;
  }

  #setFailures(failures: number): void {
    this.#failures = failures;
    for (const listener of this.#listeners) listener();
  }
}

export const liveConnection: LiveConnection = new LiveConnection();
