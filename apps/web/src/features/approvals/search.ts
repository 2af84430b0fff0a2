import { APPROVAL_STATUSES, idSchema, PRIORITIES } from '@signalbox/contracts';
import { z } from 'zod';
import { dayParam, pageParam, param, textParam } from '../../lib/search-params.ts';

export const VIEWS = ['pending', 'decided', 'analytics'] as const;

export const PERIODS = ['24h', '7d', '30d', '90d'] as const;
export type Period = (typeof PERIODS)[number];
export const DEFAULT_PERIOD: Period = '7d';

export const decidedStatusSchema = z.enum(APPROVAL_STATUSES).exclude(['PENDING']);

const flagParam = param(z.literal('true'));

export const approvalSearchSchema = z.object({
  view: param(z.enum(VIEWS)),
  /** The open request. */
  id: param(idSchema),
  agentId: textParam,
  workflowId: param(idSchema),
  priority: param(z.enum(PRIORITIES)),
  tool: textParam,
  groupId: param(idSchema),
  escalated: flagParam,
  mine: flagParam,
  status: param(decidedStatusSchema),
  from: dayParam,
  to: dayParam,
  period: param(z.enum(PERIODS)),
  page: pageParam,
});
export type ApprovalSearch = z.infer<typeof approvalSearchSchema>;
