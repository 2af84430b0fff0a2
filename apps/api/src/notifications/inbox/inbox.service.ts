import { Injectable } from '@nestjs/common';
import type {
  ChannelTest,
  InAppNotification,
  List,
  MarkRead,
  NotificationQuery,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { GroupsService } from '../../access/index.ts';
import { holdsSharedLabelsOf } from '../../ledger/index.ts';
import {
  Bus,
  can,
  Database,
  LIST_CHANGES,
  listPage,
  userIdOf,
  when,
  type Ctx,
} from '../../platform/index.ts';
import { Notifier } from '../delivery/notifier.ts';
import { REFRESH, TEST_NOTICE } from '../notice.ts';

type NoticeRow = Omit<InAppNotification, 'at'> & { at: Date };

/** In-app notifications: for a reviewer the requests that they may decide, for an operator alerts. */
@Injectable()
export class InboxService {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly groups: GroupsService,
    private readonly notifier: Notifier,
  ) {}

  list(ctx: Ctx, query: NotificationQuery): Promise<List<InAppNotification>> {
    const userId = userIdOf(ctx);
    const isRead = sql`(id <= (SELECT notices_read_through FROM users WHERE id = ${userId})
                        OR (content->>'knownTo' = ${userId}) IS TRUE)`;
    return listPage(this.db, ctx, query, {
      select: sql`id, event, at, ${isRead} AS read,
                  content->>'title' AS title, content->>'text' AS text, content->>'path' AS path`,
      from: sql`notices`,
      where: [
        sql`event <> ${REFRESH}`,
        sql`CASE WHEN is_alert THEN ${can(ctx, 'sessions:read:all')}
                 ELSE ${can(ctx, 'approvals:review')} AND (for_all OR group_ids && ${ctx.principal.groupIds}) END`,
        sql`session_id IS NULL OR ${holdsSharedLabelsOf(ctx, sql`session_id`)}`,
        when(query.unread, (unread) => (unread ? sql`NOT ${isRead}` : isRead)),
      ],
      orderBy: ['id'],
      descending: true,
      toItem: ({ id, event, title, text, path, at, read }: NoticeRow) => ({
        id,
        event,
        title,
        text,
        path,
        at: at.toISOString(),
        read,
      }),
    });
  }

  async markRead(ctx: Ctx, { through }: MarkRead): Promise<MarkRead> {
    // Never past the newest, or what arrives later would count as read.
    const marked = await this.db.one<MarkRead>(
      ctx,
      sql`UPDATE users
             SET notices_read_through = greatest(
                   notices_read_through, least(${through}, (SELECT coalesce(max(id), 0) FROM notices)))
           WHERE id = ${userIdOf(ctx)} RETURNING notices_read_through AS through`,
    );
    this.bus.publish(LIST_CHANGES, 'notifications');
    return marked;
  }

  test(outer: Ctx, groupId: string | null): Promise<ChannelTest> {
    return this.db.transact(outer, async (ctx) => {
      if (groupId !== null) await this.groups.assertExists(ctx, groupId, 'groupId');
      await this.notifier.notify(ctx, [groupId], TEST_NOTICE);
      return {
        ok: true,
        detail: `The test is in the list of ${groupId ? "the group's reviewers" : 'every reviewer'}.`,
      };
    });
  }
}
