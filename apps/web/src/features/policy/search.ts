import { MANIFEST_STATUSES, RULE_ACTIONS } from '@signalbox/contracts';
import { z } from 'zod';
import { pageParam, param, textParam } from '../../lib/search-params.ts';

export const ruleListSearchSchema = z.object({
  q: param(z.string().min(1).max(500)),
  action: param(z.enum(RULE_ACTIONS)),
  panel: param(z.literal('try')),
});
export type RuleListSearch = z.infer<typeof ruleListSearchSchema>;

export const ruleSearchSchema = z.object({
  tab: param(z.enum(['rule', 'try', 'backtest', 'history'])),
});
export type RuleSearch = z.infer<typeof ruleSearchSchema>;

export const manifestListSearchSchema = z.object({
  agentId: textParam,
  status: param(z.enum(MANIFEST_STATUSES)),
  page: pageParam,
});
export type ManifestListSearch = z.infer<typeof manifestListSearchSchema>;
