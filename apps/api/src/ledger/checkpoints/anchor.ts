import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { Config, readFileIfPresent, replaceFile, sha256, SYSTEM } from '../../platform/index.ts';
import { CheckpointStore } from './checkpoint-store.ts';
import { hashCheckpoint, type Checkpoint } from './checkpoint.ts';

/**
 * The hash of the latest checkpoint that this server has seen, kept outside the database.
 * Without it, a ledger cut back to an earlier checkpoint would look valid.
 */
@Injectable()
export class Anchor {
  readonly path: string;

  constructor(
    private readonly checkpoints: CheckpointStore,
    config: Config,
  ) {
    this.path = anchorPathFor(config);
  }

  async read(): Promise<string | undefined> {
    return (await readFileIfPresent(this.path))?.trim();
  }

  /**
   * Moves only along the checkpoints that descend from the anchored one, and gives where it came
   * to rest. Any other move would let whoever controls the database erase the evidence.
   */
  async advance(): Promise<Checkpoint | undefined> {
    const hash = await this.read();
    const start = await (hash === undefined
      ? this.checkpoints.latest(SYSTEM)
      : this.checkpoints.withHash(SYSTEM, hash));
    if (!start) return undefined;

    const end = await this.lastDescendantOf(start);
    if (end.hash !== hash) await replaceFile(this.path, `${end.hash}\n`);
    return end;
  }

  private async lastDescendantOf(start: Checkpoint): Promise<Checkpoint> {
    let last = start;
    for await (const batch of this.checkpoints.batchesAfter(SYSTEM, start.number)) {
      for (const next of batch) {
        if (next.prevHash !== last.hash || hashCheckpoint(next) !== next.hash) return last;
        last = next;
      }
    }
    return last;
  }
}

/** One file for each database, named by what the database itself cannot change. */
export function anchorPathFor({ dataDir, databaseUrl }: Config): string {
  if (databaseUrl === undefined) return join(dataDir, 'ledger-anchor');
  const location = databaseUrl.replace(/^\w+:\/\/(.*@)?/, '').replace(/\?.*/, '');
  return join(dataDir, `ledger-anchor-${sha256(location).slice(0, 12)}`);
}
