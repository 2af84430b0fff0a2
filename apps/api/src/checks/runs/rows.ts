import type {
  CellChange,
  CellFailure,
  CellPlace,
  CellStatus,
  CheckRunStatus,
  Scenario,
  SuiteSettings,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import type { JobType, TxCtx } from '../../platform/index.ts';

export interface CheckRunRow {
  id: string;
  suiteId: string;
  suite: SuiteSettings;
  status: CheckRunStatus;
  userId: string | null;
  scheduleId: string | null;
  scheduleRunId: string | null;
  previousRunId: string | null;
  dispatched: number;
  startedAt: Date;
  endedAt: Date | null;
}

export interface CellRow extends CellPlace {
  id: string;
  runId: string;
  /** That it waits for approval is read from its session. */
  status: Exclude<CellStatus, 'PENDING_APPROVAL'>;
  sessionId: string | null;
  score: number | null;
  change: CellChange | null;
  failures: CellFailure[];
  answer: string | null;
}

/** A cell whose run this transaction has locked. */
export interface HeldCell {
  ctx: TxCtx;
  run: CheckRunRow;
  cell: CellRow;
}

export interface CellJob {
  runId: string;
  position: number;
}

export const LAUNCH_CELL: JobType<CellJob> = { name: 'check-cell', concurrency: 4 };

/** A condition: the rows `cell` and `earlier` are at the same place of their grids. */
export const IS_SAME_PLACE = sql`(earlier.scenario, earlier.target, earlier.source, earlier.toolset)
                                  = (cell.scenario, cell.target, cell.source, cell.toolset)`;

export function scenarioOf({ run, cell }: HeldCell): Scenario {
  return named(run.suite.scenarios, cell.scenario);
}

/** A suite is saved only if every name in its matrix is declared. */
export function named<Item extends { name: string }>(items: Item[], name: string): Item {
  const item = items.find((each) => each.name === name);
  if (!item) throw new Error(`The suite declares no "${name}".`);
  return item;
}
