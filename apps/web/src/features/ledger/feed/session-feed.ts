import type { SessionEvent, TokenDelta } from '@signalbox/contracts';
import { statusOf } from '../../../lib/api.ts';
import { liveConnection, type SessionWatcher } from '../../../lib/live/live-connection.ts';
import { refreshTopic } from '../../../lib/live/refresh-topic.ts';
import { fetchEvents } from '../api.ts';
import { applyToken, endsDraft, type Draft } from './draft.ts';

export interface FeedState {
  events: readonly SessionEvent[];
  draft: Draft | null;
  /** The stored events have all been read, and new ones arrive live. */
  isCaughtUp: boolean;
  error: Error | null;
}

/** A busy run sends hundreds of frames a second; the page is redrawn this often at most. */
const REDRAW_MS = 40;

/** One session's events: the stored ones page by page, and then the live stream from there on. */
export class SessionFeed implements SessionWatcher {
  readonly sessionId: string;
  #state: FeedState = { events: [], draft: null, isCaughtUp: false, error: null };
  #published = this.#state;
  #isRedrawDue = false;
  #onRedraw: (() => void) | null = null;
  #stop: (() => void) | null = null;

  constructor(sessionId: string) {
    this.sessionId = sessionId;
  }

  get lastSeq(): number {
    return this.#state.events.at(-1)?.seq ?? 0;
  }

  readonly getState = (): FeedState => this.#published;

  /** The feed runs while it has its one subscriber. */
  readonly subscribe = (onRedraw: () => void): (() => void) => {
    this.#onRedraw = onRedraw;
    this.resume();
    return () => {
      this.#onRedraw = null;
      this.#stop?.();
    };
  };

  readonly resume = (): void => {
    this.#stop?.();
    const reading = new AbortController();
    this.#stop = () => reading.abort();
    this.#update({ error: null });

    this.#catchUp(reading.signal).catch((error: unknown) => {
      if (reading.signal.aborted || !(error instanceof Error)) return;
      this.#update({ error });
      // It has been withheld since the page read its summary.
      if (statusOf(error) === 403) void refreshTopic('sessions');
    });
  };

  onEvent(event: SessionEvent): void {
    if (event.seq <= this.lastSeq) return;
    const { events, draft } = this.#state;
    this.#update({ events: [...events, event], draft: endsDraft(event) ? null : draft });
  }

  onToken(delta: TokenDelta): void {
    this.#update({ draft: applyToken(this.#state.draft, delta) });
  }

  async #catchUp(signal: AbortSignal): Promise<void> {
    let hasMore = true;
    while (hasMore) {
      const page = await fetchEvents(this.sessionId, this.lastSeq, signal);
      signal.throwIfAborted();
      hasMore = page.nextCursor !== null;
      this.#update({ events: [...this.#state.events, ...page.content], isCaughtUp: !hasMore });
    }
    this.#stop = liveConnection.watch(this);
  }

  #update(change: Partial<FeedState>): void {
    this.#state = { ...this.#state, ...change };
    if (this.#isRedrawDue) return;

    this.#isRedrawDue = true;
    window.setTimeout(() => {
      this.#isRedrawDue = false;
      this.#published = this.#state;
      this.#onRedraw?.();
    }, REDRAW_MS);
  }
}
