import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { shorten } from '../delivery/encode.ts';
import type { Outbox } from '../delivery/outbox.ts';
import { StoppedError } from '../errors.ts';
import { isTemporary, retryDelay, send, sessionPath } from '../http.ts';
import type { Settings } from '../settings.ts';
import { pause } from '../waiting.ts';
import type { EndSession, OutsideSession } from '../wire.ts';

/** Work that is over sooner never opens a connection to watch on. */
const WATCH_AFTER_MS = 250;
/** Shorter than the idle timeout of common proxies. */
export const LONG_POLL_SECONDS = 25;
const REMEMBERED_CALL_IDS = 10_000;
const ERROR_CHARACTERS = 10_000;

/** One session as this process sees it. It is watched for termination while code runs in it. */
export class Session {
  readonly id: string;
  private readonly settings: Settings;
  private readonly outbox: Outbox;
  private readonly active: Map<string, Session>;
  private readonly callIds = new Set<string>();
  private stopping = newController();
  private watching = new AbortController();
  private holders = 0;
  /** Set once an agent has finished. It is sent when nothing runs in the session any more. */
  private ending: EndSession | undefined;

  constructor(id: string, settings: Settings, outbox: Outbox, active: Map<string, Session>) {
    this.id = id;
    this.settings = settings;
    this.outbox = outbox;
    this.active = active;
  }

  get signal(): AbortSignal {
    return this.stopping.signal;
  }

  /** Marks code as running in the session, until the function that it gives is called. */
  hold(): () => void {
    if (this.holders++ === 0) {
      this.active.set(this.id, this);
      this.watching = new AbortController();
      void this.watch(this.watching.signal);
    }
    return () => {
      if (--this.holders === 0) this.rest();
    };
  }

  stop(reason: string | null): void {
    this.stopping.abort(new StoppedError(this.id, reason));
  }

  /** Ends it as soon as nothing runs in it. */
  end(error?: string): void {
    this.ending =
      error === undefined
        ? { status: 'COMPLETED' }
        : { status: 'FAILED', error: shorten(error, ERROR_CHARACTERS) };
    if (this.holders === 0) this.outbox.end(this.id, this.ending);
  }

  /**
   * Some models repeat a call's id. The server would take the second call for a retry of the first
   * and let it run on the same approval, so it gets an id of its own.
   */
  claimCallId(wanted: string | undefined): string {
    if (!wanted || wanted.length > 200 || this.callIds.has(wanted)) return randomUUID();
    this.callIds.add(wanted);
    if (this.callIds.size > REMEMBERED_CALL_IDS) {
      this.callIds.delete(this.callIds.values().next().value!);
    }
    return wanted;
  }

  /** For a call that did not run, so that asking again raises no second approval. */
  releaseCallId(callId: string): void {
    this.callIds.delete(callId);
  }

  private rest(): void {
    this.watching.abort();
    if (this.active.get(this.id) === this) this.active.delete(this.id);
    if (this.ending) this.outbox.end(this.id, this.ending);
    // A pause or a budget can be lifted, so later work asks the server afresh.
    else if (this.signal.aborted) this.stopping = newController();
  }

  private async watch(signal: AbortSignal): Promise<void> {
    const request = {
      path: sessionPath(this.id, 'watch'),
      body: JSON.stringify({ wait: LONG_POLL_SECONDS }),
      timeoutMs: LONG_POLL_SECONDS * 1000 + this.settings.timeoutMs,
      signal,
      background: true,
    };
    let failures = 0;
    await pause(WATCH_AFTER_MS, { signal, ref: false });
    while (!signal.aborted) {
      const reply = await send<OutsideSession>(this.settings, request);
      if (signal.aborted) return;
      if (reply.ok && reply.body.status === 'TERMINATED') return this.stop(reply.body.reason);
      // 404: the request that opens the session has not arrived yet.
      if (!reply.ok && !isTemporary(reply) && reply.status !== 404) {
        return this.settings.warn(`A termination will not reach running code. ${reply.message}`);
      }
      failures = reply.ok ? 0 : failures + 1;
      const delay = reply.ok ? WATCH_AFTER_MS : retryDelay(reply, Math.min(failures, 5));
      await pause(delay, { signal, ref: false });
    }
  }
}

/** Any number of parallel calls may listen to it. */
function newController(): AbortController {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  return controller;
}
