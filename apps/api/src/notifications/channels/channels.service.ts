import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import {
  NOTICE_EVENTS,
  type CreateChannel,
  type Deleted,
  type List,
  type ListQuery,
  type NotificationChannel,
  type SavedChannel,
  type UpdateChannel,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Audit,
  Clock,
  Credentials,
  Database,
  explainingConstraints,
  invalid,
  listPage,
  References,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { setUp } from './channel-setup.ts';
import { ChannelRow, toChannel } from './channel.entity.ts';

@Injectable()
export class ChannelsService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly credentials: Credentials,
    private readonly references: References,
  ) {
    credentials.declareStore('channels');
    references.declare('group', async (ctx, groupId) => {
      const channels = await db.repository(ctx, ChannelRow).findBy({ groupId });
      return channels.map(({ name }) => `the notification channel "${name}"`);
    });
  }

  list(ctx: Ctx, query: ListQuery): Promise<List<NotificationChannel>> {
    return listPage(this.db, ctx, query, {
      from: sql`channels`,
      orderBy: ['lower(name)', 'id'],
      toItem: toChannel,
    });
  }

  async get(ctx: Ctx, id: string): Promise<NotificationChannel> {
    return toChannel(await this.db.rowById(ctx, ChannelRow, 'channel', id));
  }

  /** Also holds off their deletion until the transaction ends. */
  async assertExist(ctx: TxCtx, ids: string[], path: string): Promise<void> {
    const found = await this.db.query<{ id: string }>(
      ctx,
      sql`SELECT id FROM channels WHERE id = ANY(${ids}) FOR KEY SHARE`,
    );
    const unknown = ids.find((id) => !found.some((channel) => channel.id === id));
    if (unknown) throw invalid(path, `There is no channel with the id "${unknown}"`);
  }

  create(outer: Ctx, input: CreateChannel): Promise<SavedChannel> {
    return this.db.transact(outer, async (ctx) => {
      const id = randomUUID();
      const { settings, credentials } = setUp(input.kind, input, undefined);
      const row: ChannelRow = {
        id,
        name: input.name,
        kind: input.kind,
        groupId: input.groupId ?? null,
        events: input.events ?? [...NOTICE_EVENTS],
        disabled: input.disabled ?? false,
        settings,
        sealedCredentials: this.credentials.seal(ctx, id, credentials),
        createdAt: this.clock.now(),
      };
      await explaining(this.db.insert(ctx, ChannelRow, row));

      this.audit.created(ctx, 'channel', toChannel(row));
      return { ...toChannel(row), secret: credentials.secret ?? null };
    });
  }

  update(outer: Ctx, id: string, input: UpdateChannel): Promise<SavedChannel> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.db.lockById(ctx, ChannelRow, 'channel', id);
      const stored = { settings: before.settings, credentials: this.credentials.open(before) };
      const { settings, credentials } = setUp(before.kind, input, stored);

      const { name, groupId, events, disabled } = input;
      const sealedCredentials = this.credentials.seal(ctx, id, credentials);
      const after = withChanges(before, {
        name,
        groupId,
        events,
        disabled,
        settings,
        sealedCredentials,
      });
      await explaining(this.db.update(ctx, ChannelRow, after));

      const credentialsChanged = !isDeepStrictEqual(credentials, stored.credentials);
      const unseen = credentialsChanged ? { credentialsChanged } : {};
      this.audit.updated(ctx, 'channel', {
        before: toChannel(before),
        after: toChannel(after),
        unseen,
      });
      return {
        ...toChannel(after),
        secret: credentialsChanged ? (credentials.secret ?? null) : null,
      };
    });
  }

  /** Its deliveries go with it. */
  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const channel = await this.db.lockById(ctx, ChannelRow, 'channel', id);
      await this.references.assertUnused(ctx, 'channel', id);
      await this.db.repository(ctx, ChannelRow).delete({ id });
      this.audit.deleted(ctx, 'channel', channel);
      return { id };
    });
  }
}

function explaining(write: Promise<unknown>): Promise<unknown> {
  return explainingConstraints(write, {
    channels_group: invalid('groupId', 'There is no group with this id'),
  });
}
