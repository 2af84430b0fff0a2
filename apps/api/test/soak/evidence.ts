import type { Schedule } from '@signalbox/contracts';
import type { Journal } from './journal.ts';
import type { Records } from './records.ts';

/** What was seen from outside, beside what Signalbox says happened. */
export interface Evidence {
  journal: Journal;
  records: Records;
  /** As they were made. */
  schedules: Schedule[];
  /** When the last fault was over. The schedules ran until after this. */
  calmAt: number;
}
