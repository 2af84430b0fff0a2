import type {
  Pool,
  PoolClient,
  QueryArrayConfig,
  QueryConfig,
  QueryResult,
  QueryResultRow,
} from 'pg';
import type { Sql } from 'sql-template-tag';
import type {
  DataSource,
  EntityTarget,
  ObjectLiteral,
  Repository,
  SelectQueryBuilder,
} from 'typeorm';
import { currentActivity } from '../activity.ts';
import type { Ctx, TxCtx } from '../context.ts';
import type { ConnectionTurns } from '../lanes/connection-turns.ts';
import { notFound } from '../problem.ts';
import { camelCase, ROW_TYPES } from './rows.ts';
import { Transaction } from './transaction.ts';

interface Identified {
  id: string;
}

/** Each connection keeps its prepared statements, so their number has to be bounded. */
const MAX_PREPARED_STATEMENTS = 600;
/** Leases, schedules' clocks, checkpoints and other chores. */
const OWN_LANE = 'signalbox';

/** Runs statements in the context's transaction if it has one, else on their own. */
export class Database {
  private readonly statementNames = new Map<string, string>();

  constructor(
    private readonly dataSource: DataSource,
    private readonly pool: Pool,
    readonly turns: ConnectionTurns,
    readonly embedded: boolean,
  ) {}

  /** Rows with camelCase keys. The plan is cached, so use `adHoc` for optional filters. */
  query<Row = never>(ctx: Ctx, { text, values }: Sql): Promise<Row[]> {
    return this.rowsOf(ctx, { name: this.statementName(text), text, values });
  }

  /** Costs no round trip. If it fails, so does the transaction, with this statement's error. */
  write(ctx: TxCtx, { text, values }: Sql): void {
    ctx.tx.send({ name: this.statementName(text), text, values });
  }

  adHoc<Row>(ctx: Ctx, { text, values }: Sql): Promise<Row[]> {
    return this.rowsOf(ctx, { text, values });
  }

  async first<Row>(ctx: Ctx, statement: Sql): Promise<Row | undefined> {
    const [row] = await this.query<Row>(ctx, statement);
    return row;
  }

  /** For a statement that always gives a row. */
  async one<Row>(ctx: Ctx, statement: Sql): Promise<Row> {
    const row = await this.first<Row>(ctx, statement);
    if (row === undefined) throw new Error(`Expected a row from: ${statement.text}`);
    return row;
  }

  repository<Entity extends ObjectLiteral>(
    ctx: Ctx,
    entity: EntityTarget<Entity>,
  ): Repository<Entity> {
    return (ctx.tx?.manager ?? this.dataSource.manager).getRepository(entity);
  }

  /** `kind` names the resource in the 404 for an unknown id. */
  rowById<Row extends Identified>(
    ctx: Ctx,
    entity: EntityTarget<Row>,
    kind: string,
    id: string,
  ): Promise<Row> {
    return foundOr404(this.selectById(ctx, entity, id).getOne(), kind, id);
  }

  /** Also keeps others from changing the row, or starting to refer to it, until the commit. */
  lockById<Row extends Identified>(
    ctx: TxCtx,
    entity: EntityTarget<Row>,
    kind: string,
    id: string,
  ): Promise<Row> {
    return foundOr404(
      this.selectById(ctx, entity, id).setLock('pessimistic_write').getOne(),
      kind,
      id,
    );
  }

  async insert<Row extends Identified>(
    ctx: TxCtx,
    entity: EntityTarget<Row>,
    row: Row,
  ): Promise<void> {
    await this.repository<ObjectLiteral>(ctx, entity).insert(row);
  }

  async update<Row extends Identified>(
    ctx: TxCtx,
    entity: EntityTarget<Row>,
    row: Identified & Partial<Row>,
  ): Promise<void> {
    await this.repository<ObjectLiteral>(ctx, entity).update({ id: row.id }, row);
  }

  /**
   * Joins the context's transaction, or starts one. Never wait for a model, a tool or a second
   * connection inside it: the embedded database runs one transaction at a time.
   */
  async transact<Result>(ctx: Ctx, work: (ctx: TxCtx) => Promise<Result>): Promise<Result> {
    if (ctx.tx) return work({ ...ctx, tx: ctx.tx });

    return this.inTurn(async () => {
      const runner = this.dataSource.createQueryRunner();
      try {
        const tx = new Transaction((await runner.connect()) as PoolClient, runner.manager);
        // TypeORM takes row locks only where it knows of a transaction.
        Object.assign(runner, { isTransactionActive: true });
        return await tx.run(() => work({ ...ctx, tx }));
      } finally {
        await runner.release();
      }
    });
  }

  /** Gives what `work` would give, and undoes all that it wrote. */
  async rehearse<Result>(outer: Ctx, work: (ctx: TxCtx) => Promise<Result>): Promise<Result> {
    const undo = new Error('The rehearsal is over.');
    let result: Result | undefined;
    await this.transact({ principal: outer.principal }, async (ctx) => {
      result = await work(ctx);
      throw undo;
    }).catch((error: unknown) => {
      if (error !== undo) throw error;
    });
    return result as Result;
  }

  /** For pg-boss, which brings its own SQL and expects the driver's own rows. */
  async execute(
    ctx: Ctx,
    text: string,
    values?: unknown[],
    { prepared = false } = {},
  ): Promise<{ rows: unknown[] }> {
    const name = prepared ? this.statementName(text) : undefined;
    const outcome: QueryResult | QueryResult[] = await this.send(ctx, {
      name,
      text,
      values,
    });
    return { rows: [outcome].flat().flatMap((result): unknown[] => result.rows) };
  }

  private async rowsOf<Row>(ctx: Ctx, statement: QueryConfig): Promise<Row[]> {
    const { fields, rows } = await this.send<unknown[]>(ctx, {
      ...statement,
      rowMode: 'array',
      types: ROW_TYPES,
    });
    const keys = fields.map((field) => camelCase(field.name));
    return rows.map((values) => {
      const row: Record<string, unknown> = {};
      for (const [at, key] of keys.entries()) row[key] = values[at];
      return row as Row;
    });
  }

  private selectById<Row extends Identified>(
    ctx: Ctx,
    entity: EntityTarget<Row>,
    id: string,
  ): SelectQueryBuilder<Row> {
    return this.repository(ctx, entity).createQueryBuilder().whereInIds([id]);
  }

  private send<Row extends QueryResultRow>(
    ctx: Ctx,
    statement: QueryConfig | QueryArrayConfig,
  ): Promise<QueryResult<Row>> {
    if (ctx.tx) return ctx.tx.client().query<Row>(statement);
    return this.inTurn(() => this.pool.query<Row>(statement));
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.turns.take(currentActivity()?.lane ?? OWN_LANE, work);
  }

  private statementName(text: string): string | undefined {
    if (!this.statementNames.has(text) && this.statementNames.size < MAX_PREPARED_STATEMENTS) {
      this.statementNames.set(text, `signalbox_${this.statementNames.size}`);
    }
    return this.statementNames.get(text);
  }
}

async function foundOr404<Row>(
  lookup: Promise<Row | null>,
  kind: string,
  id: string,
): Promise<Row> {
  const row = await lookup;
  if (!row) throw notFound(kind, id);
  return row;
}
