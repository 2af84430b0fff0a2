import { Injectable } from '@nestjs/common';
import type { Delivery, DeliveryQuery, List } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, listPage, when, type Ctx } from '../../platform/index.ts';

interface DeliveryRow extends Omit<Delivery, 'createdAt' | 'nextAttemptAt' | 'deliveredAt'> {
  at: Date;
  nextAttemptAt: Date | null;
  deliveredAt: Date | null;
}

@Injectable()
export class DeliveryLog {
  constructor(private readonly db: Database) {}

  list(ctx: Ctx, query: DeliveryQuery): Promise<List<Delivery>> {
    return listPage(this.db, ctx, query, {
      select: sql`deliveries.*, name AS channel_name, kind, event, content->>'title' AS title, at`,
      from: sql`deliveries JOIN channels ON channels.id = channel_id JOIN notices ON notices.id = notice_id`,
      where: [
        when(query.channelId, (id) => sql`channel_id = ${id}`),
        when(query.subjectId, (id) => sql`subject_id = ${id}`),
        when(query.status, (status) => sql`status = ${status}`),
      ],
      orderBy: ['notice_id', 'deliveries.id'],
      descending: true,
      toItem: toDelivery,
    });
  }
}

function toDelivery(row: DeliveryRow): Delivery {
  return {
    id: row.id,
    channelId: row.channelId,
    channelName: row.channelName,
    kind: row.kind,
    event: row.event,
    subjectId: row.subjectId,
    title: row.title,
    status: row.status,
    attempts: row.attempts,
    error: row.error,
    createdAt: row.at.toISOString(),
    nextAttemptAt: row.nextAttemptAt?.toISOString() ?? null,
    deliveredAt: row.deliveredAt?.toISOString() ?? null,
  };
}
