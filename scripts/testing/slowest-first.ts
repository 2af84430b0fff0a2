import { readFileSync } from 'node:fs';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Files that start server processes, generate their cases or replay recordings take longest. */
const SIGNS_OF_A_SLOW_FILE = /startCluster|spawnServer|fast-check|recordedConversations/;

/**
 * Starts the slow files first, so that none is left running alone at the end. Vitest does so by
 * itself only once it has timed them; in a new checkout it goes by their size.
 */
export class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    const { slow = [], quick = [] } = Object.groupBy(sorted, ({ moduleId }) =>
      SIGNS_OF_A_SLOW_FILE.test(readFileSync(moduleId, 'utf8')) ? 'slow' : 'quick',
    );
    return [...slow, ...quick];
  }
}
