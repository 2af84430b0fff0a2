import type { SyncedSource } from '@signalbox/contracts';
import type { Found } from '../../knowledge/index.ts';
import type { Ctx } from '../../platform/index.ts';
import type { BuiltInCall } from '../../tools/index.ts';
import type { PlacedSource, ProjectRow } from '../project.ts';

/** One call's admission to a project's content, and what it has been shown. */
export interface Visit {
  call: Pick<BuiltInCall, 'sessionId' | 'agentId' | 'runId'>;
  project: ProjectRow;
  collectionId: string;
  /** The collection's. */
  labels: string[];
  /** With the labels that the session's user has now. */
  reader: Ctx;
  /** All of the collection's, also those that are `locked` to the reader. */
  sources: SyncedSource[];
  /** The file's sources that the reader may know of. */
  declared: PlacedSource[];
  searches: Found[];
  /** The sources whose files were read. */
  shown: Set<SyncedSource>;
}
