import type {
  BuiltInToolView,
  Execution,
  JsonObject,
  List,
  TestTool,
  Tool,
  ToolPreview,
  ToolStatistics,
} from '@signalbox/contracts';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { path, request } from '../../lib/api.ts';
import { resourcesQuery, type Query } from '../../lib/queries.ts';
import { useCan } from '../access/index.ts';

export const toolsQuery: Query<Tool[]> = resourcesQuery('/tools');

/** Those that no registered tool of the same name takes the place of. */
export function useBuiltInTools(): BuiltInToolView[] {
  const enabled = useCan('tools:read');
  const { data: tools = [] } = useQuery({ ...toolsQuery, enabled });
  const { data: builtIn = [] } = useQuery({
    ...resourcesQuery<BuiltInToolView>('/tools/built-in'),
    enabled,
  });
  return builtIn.filter(({ name }) => !tools.some((tool) => tool.name === name));
}

/** Polled, because following the ledger would add them up again at every call. */
export function statisticsQuery(toolId?: string): Query<ToolStatistics[]> {
  return {
    queryKey: ['tool-statistics', toolId],
    queryFn: async () =>
      (await request<List<ToolStatistics>>('GET', '/tools/statistics', { params: { toolId } }))
        .content,
    staleTime: 0,
    refetchInterval: 30_000,
  };
}

/** A change to the tool or to a rule makes it stale. */
export function previewQuery(id: string, input: JsonObject): Query<ToolPreview> {
  return {
    queryKey: ['resources', 'tool-preview', id, JSON.stringify(input)],
    queryFn: () => request<ToolPreview>('POST', path`/tools/${id}/preview`, { body: { input } }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  };
}

export function testTool(id: string, body: TestTool): Promise<Execution> {
  return request('POST', path`/tools/${id}/test`, { body });
}
