import type { PoolClient } from 'pg';
import type { EntityManager } from 'typeorm';

/** An open transaction, and the work that is tied to its commit. */
export class Transaction {
  private readonly closingWrites: (() => Promise<void>)[] = [];
  private readonly announcements: (() => void)[] = [];

  constructor(
    readonly client: PoolClient,
    readonly manager: EntityManager,
  ) {}

  /** Runs as part of the transaction, after its body. A failure rolls everything back. */
  beforeCommit(write: () => Promise<void>): void {
    this.closingWrites.push(write);
  }

  /** Runs only once the commit has succeeded. It is lost in a crash, so it must be a mere hint. */
  afterCommit(announce: () => void): void {
    this.announcements.push(announce);
  }

  async runClosingWrites(): Promise<void> {
    for (const write of this.closingWrites) await write();
  }

  runAnnouncements(): void {
    for (const announce of this.announcements) announce();
  }
}
