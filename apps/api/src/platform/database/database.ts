import type { Pool, QueryResult } from 'pg';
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
import type { Statement } from './flight.ts';
import { WrongGuessError } from './guesses.ts';
import type { PooledClient } from './pooled-client.ts';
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

    return this.holding((tx) => tx.run(() => work({ ...ctx, tx })));
  }

  /**
   * Like `transact`, but `work` may go on from what it expects to read while Postgres is still
   * reading (see `Guesses`). After a wrong guess it runs again, so it must change nothing else.
   */
  async transactGuessing<Result>(ctx: Ctx, work: (ctx: TxCtx) => Promise<Result>): Promise<Result> {
    if (!ctx.tx) {
      try {
        return await this.holding((tx) => tx.run(() => work({ ...ctx, tx })), { mayGuess: true });
      } catch (error) {
        if (!(error instanceof WrongGuessError)) throw error;
      }
    }
    return this.transact(ctx, work);
  }

  /** Keeps reads on one connection, so that those made at the same time share a round trip. */
  readTogether<Result>(ctx: Ctx, reads: (ctx: Ctx) => Promise<Result>): Promise<Result> {
    if (ctx.tx) return reads(ctx);
    return this.holding((tx) => tx.read(() => reads({ ...ctx, tx })));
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
    const outcome: QueryResult | QueryResult[] = await this.using(ctx, (client) =>
      client.query({ name, text, values }),
    );
    return { rows: [outcome].flat().flatMap((result): unknown[] => result.rows) };
  }

  private async rowsOf<Row>(ctx: Ctx, statement: Statement): Promise<Row[]> {
    try {
      return (await this.using(ctx, (client) => client.send<Row>(statement))).rows;
    } catch (error) {
      // Its own stack leads only to the socket.
      if (error instanceof Error) Error.captureStackTrace(error);
      throw error;
    }
  }

  private selectById<Row extends Identified>(
    ctx: Ctx,
    entity: EntityTarget<Row>,
    id: string,
  ): SelectQueryBuilder<Row> {
    return this.repository(ctx, entity).createQueryBuilder().whereInIds([id]);
  }

  private using<Result>(ctx: Ctx, use: (client: PooledClient) => Promise<Result>): Promise<Result> {
    if (ctx.tx) return use(ctx.tx.client());
    return this.inTurn(async () => {
      const client = await this.pool.connect();
      let isSound = false;
      try {
        const result = await use(client as unknown as PooledClient);
        isSound = true;
        return result;
      } finally {
        // Postgres may be about to close a connection on which a statement failed.
        client.release(!isSound);
      }
    });
  }

  private holding<Result>(
    work: (tx: Transaction) => Promise<Result>,
    options?: { mayGuess: boolean },
  ): Promise<Result> {
    return this.inTurn(async () => {
      const runner = this.dataSource.createQueryRunner();
      try {
        const client = (await runner.connect()) as PooledClient;
        // TypeORM takes row locks only where it knows of a transaction.
        Object.assign(runner, { isTransactionActive: true });
        return await work(new Transaction(client, runner.manager, options));
      } finally {
        await runner.release();
      }
    });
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
