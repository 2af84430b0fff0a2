import { USAGE_DIMENSIONS } from '@signalbox/contracts';
import { z } from 'zod';
import { param } from '../../lib/search-params.ts';

export const RANKINGS = ['costliest', 'longest'] as const;
export type Ranking = (typeof RANKINGS)[number];

export const DAYS = ['1', '7', '30', '90'] as const;
export type Days = (typeof DAYS)[number];

export const overviewSearchSchema = z.object({
  /** Which of the running sessions are listed. */
  running: param(z.enum(RANKINGS)),
  by: param(z.enum(USAGE_DIMENSIONS)),
  days: param(z.enum(DAYS)),
});
export type OverviewSearch = z.infer<typeof overviewSearchSchema>;
