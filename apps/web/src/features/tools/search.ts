import { TOOL_KINDS, TOOL_TIERS } from '@signalbox/contracts';
import { z } from 'zod';
import { pageParam, param, textParam } from '../../lib/search-params.ts';

export const TOOL_STATES = ['gated', 'ungated', 'unavailable'] as const;

export const toolListSearchSchema = z.object({
  q: textParam,
  /** The id of an import or an MCP server, or `none`. */
  source: textParam,
  kind: param(z.enum(TOOL_KINDS)),
  tier: param(z.enum(TOOL_TIERS)),
  state: param(z.enum(TOOL_STATES)),
  page: pageParam,
});
export type ToolListSearch = z.infer<typeof toolListSearchSchema>;

export const TOOL_TABS = ['overview', 'test', 'settings'] as const;

export const toolSearchSchema = z.object({ tab: param(z.enum(TOOL_TABS)) });
export type ToolSearch = z.infer<typeof toolSearchSchema>;
