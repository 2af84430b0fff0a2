import { Injectable } from '@nestjs/common';
import type { LedgerEvent, Session } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Database, type Ctx } from '../../platform/index.ts';
import { SYSTEM_CHAIN, type Head } from '../chain/chain.ts';
import { EventStore } from '../chain/event-store.ts';
import { toSession, type SessionRow } from '../sessions/session-rows.ts';
import { TombstoneStore } from '../tombstones/tombstone-store.ts';
import { ChainCheck } from './chain-check.ts';
import { Findings } from './findings.ts';
import { SummaryCheck } from './summary-check.ts';

/** Read in one statement, so that its parts agree although the chain is being written to. */
export interface StoredChain {
  id: string;
  head: Head | null;
  session: Session | null;
  /** The highest seq among its events. */
  storedThrough: number;
}

type ChainRow = (SessionRow | { id: null }) & {
  chainId: string;
  head: Head | null;
  storedThrough: number;
};

const BATCH_SIZE = 500;
/** So that an event planted before the first is seen too. */
const BEFORE_ANY_SEQ = -(2 ** 31);

function selectChains(ids: Sql): Sql {
  return sql`
    SELECT wanted.id AS chain_id, sessions.*,
           (SELECT json_build_object('seq', seq, 'hash', hash)
              FROM ledger_chains WHERE id = wanted.id) AS head,
           (SELECT coalesce(max(seq), 0)
              FROM ledger_events WHERE chain_id = wanted.id) AS stored_through
      FROM (${ids}) AS wanted (id) LEFT JOIN sessions ON sessions.id = wanted.id
     ORDER BY wanted.id`;
}

/** The chains in the database, and the check of each against its head and its session's row. */
@Injectable()
export class StoredChains {
  constructor(
    private readonly db: Database,
    private readonly events: EventStore,
    private readonly tombstones: TombstoneStore,
  ) {}

  async get(ctx: Ctx, id: string): Promise<StoredChain> {
    return toChain(await this.db.one<ChainRow>(ctx, selectChains(sql`SELECT ${id}::text`)));
  }

  async *all(ctx: Ctx): AsyncGenerator<StoredChain> {
    for (let after: string | undefined = ''; after !== undefined;) {
      const ids = sql`SELECT id FROM ledger_chains WHERE id > ${after} ORDER BY id LIMIT ${BATCH_SIZE}`;
      const batch: ChainRow[] = await this.db.query(ctx, selectChains(ids));
      yield* batch.map((row) => toChain(row));
      after = batch[BATCH_SIZE - 1]?.chainId;
    }

    // Sessions and events that the walk above cannot reach.
    const strays = sql`
      (SELECT id FROM sessions UNION SELECT chain_id FROM ledger_events)
      EXCEPT SELECT id FROM ledger_chains WHERE id > '' LIMIT ${BATCH_SIZE}`;
    yield* (await this.db.query<ChainRow>(ctx, selectChains(strays))).map((row) => toChain(row));
  }

  async check(ctx: Ctx, chain: StoredChain, findings: Findings): Promise<void> {
    const own = new Findings();
    const events = this.checkedEvents(ctx, chain, own);
    while (!(await events.next()).done);
    if (own.result().valid || !(await this.wasPurged(ctx, chain))) findings.include(own);
  }

  /** Whether a purge has removed it, before or while it was read. That looks like damage. */
  async wasPurged(ctx: Ctx, chain: StoredChain): Promise<boolean> {
    const tombstones = await this.tombstones.ofSession(ctx, chain.id);
    if (isAbsent(chain)) return tombstones.length > 0;
    if (!tombstones.some(({ hash }) => hash === chain.head?.hash)) return false;
    // Rows that were put back after a purge are still there, and get no such excuse.
    const now = await this.get(ctx, chain.id);
    return now.head?.hash !== chain.head?.hash;
  }

  /** The findings are complete once the last event has been taken. */
  async *checkedEvents(
    ctx: Ctx,
    { id, head, session, storedThrough }: StoredChain,
    findings: Findings,
  ): AsyncGenerator<LedgerEvent> {
    const place = { sessionId: id };
    if (!head) findings.report('SESSION_MISSING', place, 'the head of its chain is gone');
    if (!session && id !== SYSTEM_CHAIN) {
      findings.report('SESSION_MISSING', place, 'it was removed from the list of sessions');
    }

    const links = new ChainCheck(id, findings);
    const summary = session && new SummaryCheck(session, findings);
    const range = { after: BEFORE_ANY_SEQ, through: storedThrough };
    for await (const event of this.events.read(ctx, id, range)) {
      links.next(event);
      summary?.next(event);
      yield event;
    }

    if (head) links.finish(head);
    // Against damaged events, a summary that differs would only repeat the finding.
    if (links.isIntact) summary?.finish();
  }
}

function isAbsent({ head, session, storedThrough }: StoredChain): boolean {
  return head === null && session === null && storedThrough === 0;
}

function toChain(row: ChainRow): StoredChain {
  const { chainId, head, storedThrough } = row;
  return { id: chainId, head, storedThrough, session: row.id === null ? null : toSession(row) };
}
