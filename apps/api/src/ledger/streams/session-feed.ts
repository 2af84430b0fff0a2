import { Injectable } from '@nestjs/common';
import {
  seqSchema,
  type LedgerEvent,
  type SessionEvent,
  type StreamQuery,
  type TokenDelta,
} from '@signalbox/contracts';
import {
  ACCESS_CHANGES,
  Bus,
  HINTS_LOST,
  Inbox,
  invalid,
  outlastOutage,
  type Connection,
  type Ctx,
  type Frame,
} from '../../platform/index.ts';
import { EventStore, type EventRange } from '../chain/event-store.ts';
import { SessionScope } from '../sessions/session-scope.ts';
import { appendsTo, draftRequestsOf, draftsOf, type DraftPiece } from './channels.ts';
import { DraftReader } from './draft-reader.ts';

export type FeedItem = { event: SessionEvent } | { token: TokenDelta };

/** The last seq after a commit, a piece of a draft, or null for a reason to look anew. */
type Notice = number | DraftPiece | null;

/** How long a lost bus message can delay an event, or the loss of a right. */
const RECHECK_MS = 5000;
const EVENTS_AT_ONCE = 200;

/** A session as it unfolds: every event once and in order, with the tokens in between. */
@Injectable()
export class SessionFeed {
  private readonly readsUnderWay = new Map<string, Promise<LedgerEvent[]>>();

  constructor(
    private readonly bus: Bus,
    private readonly events: EventStore,
    private readonly scope: SessionScope,
  ) {}

  /**
   * Ends with the connection, or throws once the caller may no longer see the session. While the
   * database is away it waits, and then goes on where it was.
   */
  async *follow(connection: Connection, id: string, after: number): AsyncGenerator<FeedItem> {
    const notices = new Inbox<Notice>();
    using subscriptions = new DisposableStack();
    subscriptions.use(this.bus.subscribe(appendsTo(id), notices.push));
    subscriptions.use(this.bus.subscribe(draftsOf(id), notices.push));
    subscriptions.use(this.bus.subscribe(ACCESS_CHANGES, notices.push));
    subscriptions.use(
      this.bus.subscribe(HINTS_LOST, () => {
        notices.push(null);
        this.bus.publish(draftRequestsOf(id), null);
      }),
    );
    this.bus.publish(draftRequestsOf(id), null);

    const drafts = new DraftReader();
    let cursor = after;
    let recheckAt = 0;

    while (!connection.signal.aborted) {
      const batch = await notices.take(
        Math.max(0, recheckAt - performance.now()),
        connection.signal,
      );
      const isPrompted = batch.includes(null) || recheckAt === 0;
      if (isPrompted || performance.now() >= recheckAt) {
        batch.push(await this.lastSeqIfReadable(connection, id));
        // Streams that were prompted together would otherwise go on rechecking in one burst.
        recheckAt = performance.now() + RECHECK_MS * (isPrompted ? Math.random() : 1);
      }

      for (const notice of batch.filter((each) => each !== null)) {
        const through = typeof notice === 'number' ? notice : notice.afterSeq;
        for await (const event of this.eventsBetween(connection, id, cursor, through)) {
          if ('labels' in event.data) await this.lastSeqIfReadable(connection, id);
          cursor = event.seq;
          drafts.saw(event);
          yield { event };
        }
        const token = typeof notice === 'number' ? undefined : drafts.accept(notice);
        if (token) yield { token };
      }
    }
  }

  private async lastSeqIfReadable(connection: Connection, id: string): Promise<number> {
    const { eventCount } = await outlastOutage(connection.signal, async () =>
      this.scope.getReadable(await connection.reauthenticate(), id),
    );
    return eventCount;
  }

  private async *eventsBetween(
    { ctx, signal }: Connection,
    id: string,
    cursor: number,
    last: number,
  ): AsyncGenerator<SessionEvent> {
    for (let after = cursor; after < last; after += EVENTS_AT_ONCE) {
      const range = { after, through: Math.min(last, after + EVENTS_AT_ONCE) };
      const read = (): Promise<LedgerEvent[]> => this.readTogether(ctx, id, range);
      yield* (await outlastOutage(signal, read)) as SessionEvent[];
    }
  }

  /** One commit wakes all of a session's viewers at once, and they all want the same events. */
  private readTogether(ctx: Ctx, id: string, range: EventRange): Promise<LedgerEvent[]> {
    const key = `${range.after} ${range.through} ${id}`;
    const read =
      this.readsUnderWay.get(key) ??
      Array.fromAsync(this.events.read(ctx, id, range)).finally(() =>
        this.readsUnderWay.delete(key),
      );
    this.readsUnderWay.set(key, read);
    return read;
  }
}

export function toFrame(item: FeedItem): Frame {
  return 'event' in item
    ? { id: item.event.seq, data: item.event }
    : { event: 'token', data: item.token };
}

export async function* toFrames(items: AsyncIterable<FeedItem>): AsyncGenerator<Frame> {
  for await (const item of items) yield toFrame(item);
}

export function resumePoint(lastEventId: string | undefined, query: StreamQuery): number {
  if (!lastEventId) return query.after ?? 0;
  const seq = seqSchema.safeParse(lastEventId);
  if (!seq.success) throw invalid('Last-Event-ID', "Must be an event's seq");
  return seq.data;
}
