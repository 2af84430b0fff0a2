import type {
  Actor,
  EventData,
  JsonObject,
  Session,
  SessionEvent,
  SessionEventType,
} from '@signalbox/contracts';
import { SYSTEM_ACTOR, type Clock, type Masker } from '../../platform/index.ts';
import { EMPTY_HEAD, link, type Head } from '../chain/chain.ts';
import type { NewEvent } from '../chain/event-store.ts';
import { maskEventData } from '../chain/masking.ts';
import { openedSession, project } from './projection.ts';
import { rollUp } from './roll-up.ts';

/** A session that the transaction has locked. What is appended is stored when that commits. */
export class SessionWriter {
  readonly added: NewEvent[] = [];

  constructor(
    private current: Session,
    private last: Head,
    private readonly masker: Masker,
    private readonly clock: Clock,
    /** The session that delegated this one's work. It is always locked first. */
    readonly parent?: SessionWriter,
  ) {}

  /** A new session, with its first event appended. */
  static open(
    id: string,
    opening: { actor: Actor; data: EventData<'session.opened'> },
    masker: Masker,
    clock: Clock,
    parent?: SessionWriter,
  ): SessionWriter {
    const event = link(id, EMPTY_HEAD, {
      type: 'session.opened',
      at: clock.now().toISOString(),
      actor: opening.actor,
      data: maskEventData(masker, opening.data).data,
    });
    const session = openedSession(id, event as SessionEvent<'session.opened'>);
    const writer = new SessionWriter(session, event, masker, clock, parent);
    writer.added.push({ event });
    return writer;
  }

  /** With every event appended so far. */
  get state(): Session {
    return this.current;
  }

  /** Of its chain, likewise. */
  get head(): Head {
    const { seq, hash } = this.last;
    return { seq, hash };
  }

  /** The outermost of the sessions above it, or itself. */
  get root(): SessionWriter {
    return this.parent?.root ?? this;
  }

  /** How many sessions are above it. */
  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  get agent(): Actor {
    return { type: 'AGENT', id: this.current.agentId, name: this.current.agentName };
  }

  /** Gives the event as it will be stored. `forResuming` is kept encrypted and never shown. */
  append<Type extends SessionEventType>(
    actor: Actor,
    type: Type,
    given: EventData<Type>,
    forResuming: JsonObject = {},
  ): SessionEvent<Type> {
    const { data, originals } = maskEventData(this.masker, given);
    const at = this.clock.now().toISOString();
    const event = link(this.current.id, this.last, { type, at, actor, data });
    const hidden = { ...originals, ...forResuming };

    this.added.push({ event, hidden: Object.keys(hidden).length > 0 ? hidden : undefined });
    this.last = event;
    this.current = project(this.current, event as SessionEvent);

    const told = this.parent && rollUp(this.current.id, event as SessionEvent);
    if (told) this.parent.append(SYSTEM_ACTOR, told.type, told.data);
    return event as unknown as SessionEvent<Type>;
  }

  /** Appends what the session's agent says that it did, under the id that it gave the report. */
  appendReported<Type extends SessionEventType>(
    reportId: string,
    type: Type,
    given: EventData<Type>,
  ): SessionEvent<Type> {
    const event = this.append(this.agent, type, given);
    // Nothing is resumed from a report, so what masking hid is not kept.
    this.added[this.added.length - 1] = { event, reportId };
    return event;
  }
}
