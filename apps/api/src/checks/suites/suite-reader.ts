import { Injectable } from '@nestjs/common';
import {
  countCells,
  type List,
  type Suite,
  type SuiteQuery,
  type SuiteSettings,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, listPage, notFound, when, type Ctx } from '../../platform/index.ts';
import { CheckRunReader } from '../runs/run-reader.ts';

export interface SuiteRow {
  id: string;
  name: string;
  settings: SuiteSettings;
  importId: string | null;
  createdAt: Date;
}

@Injectable()
export class SuiteReader {
  constructor(
    private readonly db: Database,
    private readonly runs: CheckRunReader,
  ) {}

  async list(ctx: Ctx, query: SuiteQuery): Promise<List<Suite>> {
    const page = await listPage(this.db, ctx, query, {
      from: sql`check_suites`,
      where: [when(query.q, (part) => sql`strpos(lower(name), lower(${part})) > 0`)],
      orderBy: ['lower(name)', 'id'],
      toItem: (row: SuiteRow) => row,
    });
    return { ...page, content: await this.show(ctx, page.content) };
  }

  async get(ctx: Ctx, id: string): Promise<Suite> {
    const rows = await this.db.query<SuiteRow>(
      ctx,
      sql`SELECT * FROM check_suites WHERE id = ${id}`,
    );
    const [suite] = await this.show(ctx, rows);
    if (!suite) throw notFound('suite', id);
    return suite;
  }

  private async show(ctx: Ctx, rows: SuiteRow[]): Promise<Suite[]> {
    const ids = rows.map(({ id }) => id);
    const latest = await this.runs.latestOf(ctx, ids);
    const passRates = await this.runs.passRatesOf(ctx, ids);
    return rows.map(({ id, settings, importId, createdAt }) => ({
      id,
      ...settings,
      importId,
      cellCount: countCells(settings),
      lastRun: latest.find(({ suiteId }) => suiteId === id) ?? null,
      passRates: passRates.get(id) ?? [],
      createdAt: createdAt.toISOString(),
    }));
  }
}
