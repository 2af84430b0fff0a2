import { Injectable } from '@nestjs/common';
import {
  LIVE_TOPICS,
  type LiveChange,
  type LiveTopic,
  type Permission,
} from '@signalbox/contracts';
import {
  ACCESS_CHANGES,
  Bus,
  can,
  HINTS_LOST,
  Inbox,
  LIST_CHANGES,
  outlastOutage,
  pause,
  userIdOf,
  type Connection,
  type Ctx,
  type Frame,
} from '../platform/index.ts';

const NEEDS: Record<LiveTopic, Permission | 'user'> = {
  sessions: 'sessions:read',
  approvals: 'approvals:read',
  notifications: 'notifications:read',
  schedules: 'schedules:read',
  checks: 'checks:read',
  knowledge: 'knowledge:read',
  // It covers the user's own role, which a tab must follow whatever that role holds.
  resources: 'user',
};

/** Each frame makes a tab refetch, so a busy server must not send one for every event. */
const THROTTLE_MS = 300;
const RECHECK_MS = 15_000;

/** Tells a tab which lists are out of date. It names no row, so it can leak none. */
@Injectable()
export class ListChanges {
  constructor(private readonly bus: Bus) {}

  async *frames(connection: Connection): AsyncGenerator<Frame> {
    const notices = new Inbox<LiveTopic | null>();
    using subscriptions = new DisposableStack();
    subscriptions.use(this.bus.subscribe(LIST_CHANGES, notices.push));
    subscriptions.use(this.bus.subscribe(ACCESS_CHANGES, notices.push));
    subscriptions.use(
      this.bus.subscribe(HINTS_LOST, () => [null, ...LIVE_TOPICS].forEach(notices.push)),
    );
    yield { event: 'ready', data: {} };

    let { ctx } = connection;
    let recheckAt = performance.now() + RECHECK_MS;
    while (!connection.signal.aborted) {
      const topics = new Set(await notices.take(RECHECK_MS, connection.signal));
      if (topics.has(null) || performance.now() >= recheckAt) {
        ctx = await outlastOutage(connection.signal, () => connection.reauthenticate());
        recheckAt = performance.now() + RECHECK_MS;
      }

      for (const topic of topics) {
        if (topic && mayFollow(ctx, topic))
          yield { event: 'change', data: { topic } satisfies LiveChange };
      }
      await pause(THROTTLE_MS, connection.signal);
    }
  }
}

function mayFollow(ctx: Ctx, topic: LiveTopic): boolean {
  const needed = NEEDS[topic];
  return needed === 'user' ? userIdOf(ctx) !== null : can(ctx, needed);
}
