import { Injectable } from '@nestjs/common';
import type { Settings, UpdateSettings } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Audit, Database, withChanges, type Ctx } from '../platform/index.ts';

const SUBJECT = { id: 'settings', name: 'Settings' };

/** What is set for the whole organisation, in the app and not in the environment. */
@Injectable()
export class SettingsService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {}

  get(ctx: Ctx): Promise<Settings> {
    return this.db.one(ctx, sql`SELECT timezone FROM organisation`);
  }

  update(outer: Ctx, input: UpdateSettings): Promise<Settings> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.db.one<Settings>(
        ctx,
        sql`SELECT timezone FROM organisation FOR UPDATE`,
      );
      const after = withChanges(before, input);
      await this.db.query(ctx, sql`UPDATE organisation SET timezone = ${after.timezone}`);
      this.audit.updated(ctx, 'settings', {
        before: { ...SUBJECT, ...before },
        after: { ...SUBJECT, ...after },
      });
      return after;
    });
  }
}
