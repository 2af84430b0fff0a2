import type { EntityManager } from 'typeorm';
import { errorCode } from '../errors.ts';
import { AFTER_ANOTHER_FAILED, type Statement } from './flight.ts';
import { Guesses } from './guesses.ts';
import type { PooledClient } from './pooled-client.ts';

const BEGIN: Statement = { name: 'begin', text: 'BEGIN' };
const COMMIT: Statement = { name: 'commit', text: 'COMMIT' };
/** It holds up nobody, and fails outside a transaction. */
const ONLY_IF_BEGUN: Statement = {
  name: 'begun',
  text: 'LOCK pg_catalog.pg_am IN ACCESS SHARE MODE',
};

type Step = () => Promise<void> | void;

/**
 * An open transaction, and the work that is tied to its end. The connection is a pipeline, so BEGIN
 * travels with the first statement, and COMMIT with the writes that nobody waits for.
 */
export class Transaction {
  /** Only in `Database.transactGuessing`. */
  readonly guesses: Guesses | undefined;

  private readonly lastSteps: Step[] = [];
  private readonly closingWrites: Step[] = [];
  private readonly announcements: (() => void)[] = [];
  private readonly cleanUps: (() => void)[] = [];
  /** Of the first statement that failed with nobody waiting for it. */
  private failure: Error | undefined;
  private isOver = false;
  /** BEGIN has been sent, and not yet answered. */
  private isBeginning = false;

  constructor(
    private readonly held: PooledClient,
    readonly manager: EntityManager,
    { mayGuess = false } = {},
  ) {
    this.guesses = mayGuess ? new Guesses(() => held.depart()) : undefined;
  }

  /** For one statement. */
  client(): PooledClient {
    // The connection may already serve another transaction.
    if (this.isOver) throw new Error('The transaction is over.');
    // If it was BEGIN that failed, Postgres would commit each further statement by itself.
    if (this.failure) throw this.failure;
    // A body that guesses sends a second flight before it can know of that.
    if (this.guesses && this.isBeginning && !this.held.isBoarding)
      this.watch(this.held.send(ONLY_IF_BEGUN));
    return this.held;
  }

  /** Sends a statement without waiting. Later ones see its effect, and its failure undoes all. */
  send(statement: Statement): void {
    this.watch(this.client().send(statement));
  }

  /** Runs after the body and before the closing writes. It is left out once those have begun. */
  afterBody(step: Step): void {
    this.lastSteps.push(step);
  }

  /** Runs as part of the transaction, after its body. A failure rolls everything back. */
  beforeCommit(write: Step): void {
    this.closingWrites.push(write);
  }

  /** Runs only once the commit has succeeded. It is lost in a crash, so it must be a mere hint. */
  afterCommit(announce: () => void): void {
    this.announcements.push(announce);
  }

  /** Runs if the transaction does not commit, or if it is unknown whether it did. */
  afterFailure(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  /** Commits what `body` does, or rolls it back and throws the first cause. */
  async run<Result>(body: () => Promise<Result>): Promise<Result> {
    let result: Result;
    this.begin();
    try {
      result = await body();
      for (const step of this.lastSteps) await step();
      for (const write of this.closingWrites) await write();
      await this.guesses?.confirm();
      await this.commit();
    } catch (error) {
      await this.rollBack();
      // What went wrong may have followed from a wrong guess.
      await this.guesses?.confirm();
      throw this.failure ?? error;
    }
    for (const announce of this.announcements) announce();
    return result;
  }

  /** Lends the connection to a body that only reads, and so needs neither BEGIN nor COMMIT. */
  async read<Result>(body: () => Promise<Result>): Promise<Result> {
    try {
      return await body();
    } finally {
      this.isOver = true;
    }
  }

  private begin(): void {
    const begun = this.held.send(BEGIN);
    this.watch(begun);
    this.isBeginning = true;
    this.watch(begun.then(() => (this.isBeginning = false)));
  }

  private watch(outcome: Promise<unknown>): void {
    outcome.catch((error: Error) => {
      if (errorCode(error) !== AFTER_ANOTHER_FAILED) this.failure ??= error;
    });
  }

  private async commit(): Promise<void> {
    if (this.failure) throw this.failure;
    this.isOver = true;
    // After a failed statement Postgres answers a COMMIT with a rollback, and no error.
    const { tag } = await this.held.send(COMMIT);
    if (tag !== 'COMMIT') throw new Error('A statement of the transaction had failed.');
  }

  private async rollBack(): Promise<void> {
    this.isOver = true;
    // A rollback fails only with its connection, and the first error says more about that.
    await this.held.send({ text: 'ROLLBACK' }).catch(() => undefined);
    for (const cleanUp of this.cleanUps) cleanUp();
  }
}
