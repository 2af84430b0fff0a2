import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  idSchema,
  updateSuiteSchema,
  type AddScenario,
  type CreateSuite,
  type Deleted,
  type Suite,
  type SuiteSettings,
  type UpdateSuite,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Audit,
  Clock,
  Database,
  invalid,
  invalidFields,
  notFound,
  References,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { suiteFaults } from './suite-faults.ts';
import { SuiteLinks } from './suite-links.ts';
import { SuiteReader, type SuiteRow } from './suite-reader.ts';
import { withScenario } from './with-scenario.ts';

const DEFAULTS: Omit<SuiteSettings, 'name'> = {
  description: '',
  context: '',
  threshold: 100,
  timeoutSeconds: 300,
  targets: [],
  sources: [],
  toolsets: [],
  matrix: { targets: [], sources: [], toolsets: [] },
  scenarios: [],
};

@Injectable()
export class SuitesService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly links: SuiteLinks,
    private readonly reader: SuiteReader,
    private readonly references: References,
  ) {}

  create(outer: Ctx, input: CreateSuite, importId: string | null = null): Promise<Suite> {
    return this.db.transact(outer, async (ctx) => {
      const id = randomUUID();
      const settings = withChanges({ name: input.name, ...DEFAULTS }, input);
      await this.check(ctx, settings);
      await this.db.query(
        ctx,
        sql`INSERT INTO check_suites (id, settings, import_id, created_at)
            VALUES (${id}, ${JSON.stringify(settings)}, ${importId}, ${this.clock.now()})`,
      );
      this.audit.created(ctx, 'suite', { id, ...settings });
      return this.reader.get(ctx, id);
    });
  }

  update(outer: Ctx, id: string, input: UpdateSuite): Promise<Suite> {
    return this.change(outer, id, (before) => withChanges(before, input));
  }

  addScenario(outer: Ctx, id: string, input: AddScenario): Promise<Suite> {
    return this.change(outer, id, (before) => withScenario(before, input));
  }

  /** With its runs. Their sessions stay. */
  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const suite = await this.lock(ctx, id);
      await this.references.assertUnused(ctx, 'suite', id);
      await this.db.query(ctx, sql`DELETE FROM check_suites WHERE id = ${id}`);
      this.audit.deleted(ctx, 'suite', suite);
      return { id };
    });
  }

  /** For a field that names a suite: refuses an unknown one, and holds off its deletion. */
  async assertExists(ctx: TxCtx, id: string, path: string): Promise<void> {
    const found =
      idSchema.safeParse(id).data === id &&
      (await this.db.first(ctx, sql`SELECT FROM check_suites WHERE id = ${id} FOR KEY SHARE`));
    if (!found) throw invalid(path, `There is no suite with the id "${id}"`);
  }

  async ofImport(ctx: Ctx, importId: string): Promise<Suite | undefined> {
    const row = await this.db.first<SuiteRow>(
      ctx,
      sql`SELECT id FROM check_suites WHERE import_id = ${importId}`,
    );
    return row && this.reader.get(ctx, row.id);
  }

  /** Makes the import's suite, or changes the given fields of the one that it has. */
  async putForImport(ctx: TxCtx, importId: string, input: CreateSuite): Promise<Suite> {
    const suite = await this.ofImport(ctx, importId);
    return suite ? this.update(ctx, suite.id, input) : this.create(ctx, input, importId);
  }

  async removeForImport(ctx: TxCtx, importId: string): Promise<void> {
    const suite = await this.ofImport(ctx, importId);
    if (suite) await this.delete(ctx, suite.id);
  }

  private change(
    outer: Ctx,
    id: string,
    changed: (before: SuiteSettings) => SuiteSettings,
  ): Promise<Suite> {
    return this.db.transact(outer, async (ctx) => {
      const { settings: before } = await this.lock(ctx, id);
      const after = changed(before);
      await this.check(ctx, after, before);
      await this.db.query(
        ctx,
        sql`UPDATE check_suites SET settings = ${JSON.stringify(after)} WHERE id = ${id}`,
      );
      this.audit.updated(ctx, 'suite', { before: { id, ...before }, after: { id, ...after } });
      return this.reader.get(ctx, id);
    });
  }

  private async check(ctx: TxCtx, after: SuiteSettings, before?: SuiteSettings): Promise<void> {
    // Adding a scenario can take a list past its limit.
    const overflows = updateSuiteSchema.safeParse(after).error?.issues ?? [];
    const faults = [
      ...overflows.map(({ path, message }) => ({ path: path.join('.'), message })),
      ...suiteFaults(after),
    ];
    if (faults.length > 0) throw invalidFields(faults);
    await this.links.assertExist(ctx, after, before);
  }

  private async lock(ctx: TxCtx, id: string): Promise<SuiteRow> {
    const row = await this.db.first<SuiteRow>(
      ctx,
      sql`SELECT * FROM check_suites WHERE id = ${id} FOR UPDATE`,
    );
    if (!row) throw notFound('suite', id);
    return row;
  }
}
