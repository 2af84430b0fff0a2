import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { shorten, snapshotMetadata } from '../delivery/encode.ts';
import { Outbox } from '../delivery/outbox.ts';
import type { Settings } from '../settings.ts';
import type { ModelCall, ReportedSpan } from '../wire.ts';
import { Session } from './session.ts';

export const NAME_CHARACTERS = 200;
const MAX_TAGS = 50;

export interface Labels {
  tags?: string[];
  metadata?: Record<string, unknown>;
}

/** What a wrapper hands down to everything that runs inside it. */
export interface Scope {
  session: Session;
  spanId?: string;
  agentName?: string;
  insideAgent?: boolean;
  /** Directly inside a span of the kind `llm`, what is known of its call so far. */
  modelCall?: ModelCall;
}

/** The parts of one client, and the place in a trace at which the calling code stands. */
export class Context {
  readonly settings: Settings;
  readonly outbox: Outbox;
  readonly scopes = new AsyncLocalStorage<Scope>();
  private readonly active = new Map<string, Session>();
  /** For whatever happens outside every agent. It lasts as long as the client. */
  private fallback: Session | undefined;

  constructor(settings: Settings) {
    this.settings = settings;
    this.outbox = new Outbox(settings);
  }

  /** The current scope, or the top of another session. */
  scope(sessionId?: string): Scope {
    const current = this.scopes.getStore();
    if (current && (sessionId === undefined || sessionId === current.session.id)) return current;
    const session =
      sessionId === undefined
        ? (this.fallback ??= this.session(randomUUID()))
        : this.session(sessionId);
    return { session, agentName: current?.agentName ?? this.settings.agentName };
  }

  endFallback(): void {
    this.fallback?.end();
    this.fallback = undefined;
  }

  private session(id: string): Session {
    if (typeof id !== 'string' || !/^[^$\p{Cc}]\P{Cc}*$/u.test(id) || id.length > 200) {
      throw new TypeError(
        'A session id is a string of 1 to 200 characters, with no control character and no $ first.',
      );
    }
    if (id === this.fallback?.id) return this.fallback;
    return this.active.get(id) ?? new Session(id, this.settings, this.outbox, this.active);
  }
}

/** A new child of the scope. Labels are cut to the server's limits, which would refuse the event. */
export function spanIn(scope: Partial<Scope>, { tags, metadata }: Labels = {}): ReportedSpan {
  return {
    id: randomUUID(),
    parentId: scope.spanId,
    startedAt: new Date().toISOString(),
    agentName: scope.agentName && shorten(scope.agentName, NAME_CHARACTERS),
    tags: tags?.slice(0, MAX_TAGS).map((tag) => shorten(tag, NAME_CHARACTERS)),
    metadata: snapshotMetadata(metadata),
  };
}
