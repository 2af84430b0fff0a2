import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type {
  CreateSiemStream,
  Deleted,
  List,
  ListQuery,
  SavedSiemStream,
  SiemStream,
  UpdateSiemStream,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { newWebhookSecret } from '../notifications/index.ts';
import {
  Audit,
  Clock,
  Credentials,
  Database,
  demand,
  invalid,
  listPage,
  notFound,
  withChanges,
  type CredentialSet,
  type Ctx,
} from '../platform/index.ts';
import { Backlog } from './backlog.ts';
import { settingsOf, type StreamRow } from './stream-row.ts';

@Injectable()
export class SiemStreamsService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly backlog: Backlog,
    private readonly clock: Clock,
    private readonly credentials: Credentials,
  ) {
    credentials.declareStore('siem_streams');
  }

  async list(ctx: Ctx, query: ListQuery): Promise<List<SiemStream>> {
    const list = await listPage(this.db, ctx, query, {
      from: sql`siem_streams`,
      orderBy: ['lower(name)', 'id'],
      toItem: (row: StreamRow) => row,
    });
    return { ...list, content: await Promise.all(list.content.map((row) => this.show(ctx, row))) };
  }

  async get(ctx: Ctx, id: string): Promise<SiemStream> {
    return this.show(
      ctx,
      await this.row(ctx, id, sql`SELECT * FROM siem_streams WHERE id = ${id}`),
    );
  }

  create(outer: Ctx, input: CreateSiemStream): Promise<SavedSiemStream> {
    demandWholeLedger(outer);
    return this.db.transact(outer, async (ctx) => {
      const id = randomUUID();
      const { name, url, authHeader, enabled = true, includeContent = true, labels = [] } = input;
      const credentials = credentialsAfter({}, input);
      const start =
        input.from === 'NOW'
          ? sql`(SELECT coalesce(max(number), 0) + 1 FROM ledger_checkpoints)`
          : sql`0`;

      const row = await this.db.one<StreamRow>(
        ctx,
        sql`INSERT INTO siem_streams (id, name, url, auth_header_name, sealed_credentials, enabled,
                                      include_content, labels, sent_checkpoint, created_at)
            VALUES (${id}, ${name}, ${url}, ${authHeader?.name ?? null},
                    ${this.credentials.seal(ctx, id, credentials)}, ${enabled}, ${includeContent},
                    ${labels}, ${start}, ${this.clock.now()})
            RETURNING *`,
      );
      this.audit.created(ctx, 'siem_stream', settingsOf(row));
      return { ...(await this.show(ctx, row)), secret: credentials.secret ?? null };
    });
  }

  /** It keeps its position, and a failing one is tried again at once. */
  update(outer: Ctx, id: string, input: UpdateSiemStream): Promise<SavedSiemStream> {
    demandWholeLedger(outer);
    return this.db.transact(outer, async (ctx) => {
      const before = await this.row(
        ctx,
        id,
        sql`SELECT * FROM siem_streams WHERE id = ${id} FOR UPDATE`,
      );
      assertHeaderStaysWithItsServer(before, input);
      const stored = this.credentials.open(before);
      const credentials = credentialsAfter(stored, input);

      const { name, url, enabled, includeContent, labels, authHeader } = input;
      const authHeaderName = authHeader === null ? null : authHeader?.name;
      const changes = { name, url, enabled, includeContent, labels, authHeaderName };
      const after = withChanges(settingsOf(before), changes);
      const row = await this.db.one<StreamRow>(
        ctx,
        sql`UPDATE siem_streams
               SET name = ${after.name}, url = ${after.url}, auth_header_name = ${after.authHeaderName},
                   sealed_credentials = ${this.credentials.seal(ctx, id, credentials)},
                   enabled = ${after.enabled}, include_content = ${after.includeContent},
                   labels = ${after.labels}, retry_at = NULL
             WHERE id = ${id} RETURNING *`,
      );

      const unseen = isDeepStrictEqual(credentials, stored) ? {} : { credentialsChanged: true };
      this.audit.updated(ctx, 'siem_stream', { before: settingsOf(before), after, unseen });
      const secret = input.newSecret ? credentials.secret : undefined;
      return { ...(await this.show(ctx, row)), secret: secret ?? null };
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const row = await this.row(
        ctx,
        id,
        sql`DELETE FROM siem_streams WHERE id = ${id} RETURNING *`,
      );
      this.audit.deleted(ctx, 'siem_stream', row);
      return { id };
    });
  }

  private async row(ctx: Ctx, id: string, statement: Sql): Promise<StreamRow> {
    const row = await this.db.first<StreamRow>(ctx, statement);
    if (!row) throw notFound('SIEM stream', id);
    return row;
  }

  private async show(ctx: Ctx, row: StreamRow): Promise<SiemStream> {
    const waiting = await this.backlog.measure(ctx, row);
    return {
      ...settingsOf(row),
      createdAt: row.createdAt.toISOString(),
      progress: {
        sentEvents: row.sentEvents,
        sentAt: row.sentAt?.toISOString() ?? null,
        waitingEvents: waiting.events,
        waitingIsLowerBound: waiting.isLowerBound,
        lagSeconds: waiting.lagSeconds,
        failures: row.failures,
        retryAt: row.retryAt?.toISOString() ?? null,
        lastError: row.lastError,
        lastErrorAt: row.lastErrorAt?.toISOString() ?? null,
      },
    };
  }
}

/** Whoever aims a stream can read all that it carries. */
function demandWholeLedger(ctx: Ctx): void {
  demand(ctx, 'sessions:read:all');
  demand(ctx, 'sessions:export');
  demand(ctx, 'audit:read');
}

/** Or a change of address would be a way to read the header's value. */
function assertHeaderStaysWithItsServer(before: StreamRow, input: UpdateSiemStream): void {
  if (before.authHeaderName === null || input.authHeader !== undefined) return;
  if (new URL(input.url ?? before.url).origin === new URL(before.url).origin) return;
  throw invalid('authHeader.value', 'Required again, since the address names another server');
}

function credentialsAfter(stored: CredentialSet, input: UpdateSiemStream): CredentialSet {
  const secret = (input.newSecret ? undefined : stored.secret) ?? newWebhookSecret();
  const authHeader = input.authHeader === undefined ? stored.authHeader : input.authHeader?.value;
  return { secret, ...(authHeader && { authHeader }) };
}
