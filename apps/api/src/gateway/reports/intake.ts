import { Injectable } from '@nestjs/common';
import {
  isJsonObject,
  reportSchema,
  type Report,
  type ReportBatch,
  type ReportReceipt,
} from '@signalbox/contracts';
import { RecentKeys } from '../../access/index.ts';
import { Database, invalidInput, truncate, type Ctx } from '../../platform/index.ts';
import { OutsideSessions } from '../sessions/outside-sessions.ts';
import { Reports } from './reports.ts';

/** Takes a batch of events. One that cannot be read is refused by itself. */
@Injectable()
export class Intake {
  constructor(
    private readonly db: Database,
    private readonly keys: RecentKeys,
    private readonly reports: Reports,
    private readonly sessions: OutsideSessions,
  ) {}

  receive(outer: Ctx, id: string, { events }: ReportBatch): Promise<ReportReceipt> {
    const reports: Report[] = [];
    const refused: ReportReceipt['refused'] = [];
    for (const [index, event] of events.entries()) {
      const { data, error } = reportSchema.safeParse(event);
      if (data) reports.push(data);
      else refused.push({ index, id: idOf(event), reason: invalidInput(error.issues).message });
    }

    return this.db.transact(outer, async (ctx) => {
      const [{ wereLockedAtOnce }, early] = await Promise.all([
        this.sessions.lockOrOpen(ctx, { known: [id], fresh: [] }),
        this.reports.prepare(ctx, { id, agentId: ctx.principal.actor.id }, reports),
        this.keys.confirm(ctx),
      ]);
      const session = await this.sessions.own(ctx, id);
      const prepared = wereLockedAtOnce
        ? early
        : await this.reports.prepare(ctx, session.state, reports);
      const { unseen } = prepared;
      // Other events may simply be late. A user's message is a new turn, and a timeout was a mistake.
      const showsLife =
        session.state.status === 'TIMEOUT' ? unseen.length > 0 : unseen.some(isFromUser);
      if (showsLife) await this.sessions.resume(ctx, session);

      const accepted = await this.reports.record(ctx, session, prepared);
      const state = await this.sessions.describe(ctx, session.state);
      return { accepted, duplicates: reports.length - accepted, refused, session: state };
    });
  }
}

function isFromUser(report: Report): boolean {
  return report.type === 'message' && report.role === 'user';
}

function idOf(event: unknown): string | null {
  return isJsonObject(event) && typeof event.id === 'string' ? truncate(event.id, 200) : null;
}
