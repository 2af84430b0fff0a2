import { Injectable } from '@nestjs/common';
import type { SourceRow } from '../source-row.ts';
import { Folders } from './folders.ts';
import { SourceError, type Snapshot } from './snapshot.ts';

/** Takes a snapshot of any kind of source. It throws `SourceError` for what the source is to blame for. */
@Injectable()
export class Fetcher {
  constructor(private readonly folders: Folders) {}

  fetch({ origin }: SourceRow, signal: AbortSignal): Promise<Snapshot> {
    if (origin.type !== 'FOLDER') throw new SourceError('Only folders can be synced.');
    return this.folders.read(origin, { signal });
  }
}
