import type { Tool } from '@signalbox/contracts';
import { IconFilterOff, IconTool } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { pageOf } from '../../../lib/queries.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { byId, DataTable } from '../../../ui/data-table.tsx';
import { NewButton } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import { Pager } from '../../../ui/paged-list.tsx';
import { useCan } from '../../access/index.ts';
import { statisticsQuery, toolsQuery } from '../api.ts';
import type { ToolListSearch } from '../search.ts';
import { usersOf, type ToolUsers } from '../users.ts';
import { COLUMNS } from './tool-columns.tsx';
import { isWanted, ToolFilters } from './tool-filters.tsx';

interface ToolListProps extends SearchProps<ToolListSearch> {
  users: ToolUsers;
  /** Links to the places that tools come from, for those who manage tools. */
  sources: ReactNode;
}

export function ToolList(props: ToolListProps): ReactNode {
  const query = useQuery(toolsQuery);
  const canManage = useCan('tools:manage');
  const navigate = useNavigate();
  const create = (): void => void navigate({ to: '/tools/new' });

  const empty = (
    <Empty
      icon={IconTool}
      title="No tools yet"
      action={canManage && <NewButton onClick={create}>Add a tool</NewButton>}
    >
      A tool is something that an agent may do: an HTTP request that you enter or import, or a tool
      of an MCP server. Risky ones can wait for a person’s approval.
    </Empty>
  );

  return (
    <Page
      title="Tools"
      actions={
        canManage && (
          <>
            {props.sources}
            <NewButton onClick={create}>New tool</NewButton>
          </>
        )
      }
    >
      <Loaded query={query}>
        {(tools) => (tools.length === 0 ? empty : <ToolTable {...props} tools={tools} />)}
      </Loaded>
    </Page>
  );
}

function ToolTable({
  tools,
  users,
  search,
  onSearch,
}: ToolListProps & { tools: Tool[] }): ReactNode {
  const { data: statistics = [] } = useQuery(statisticsQuery());
  const navigate = useNavigate();
  const list = pageOf(
    tools.filter((tool) => isWanted(tool, search)),
    search.page,
  );
  const rows = list.content.map((tool) => ({
    ...tool,
    users: usersOf(tool.name, users),
    statistics: statistics.find(({ toolId }) => toolId === tool.id),
  }));

  return (
    <>
      <ToolFilters tools={tools} search={search} onSearch={onSearch} />
      <ScrollRegion key={search.page} label="Tools list">
        {rows.length === 0 ? (
          <Empty icon={IconFilterOff} title="No tool matches">
            Try other words, or clear a filter.
          </Empty>
        ) : (
          <DataTable
            label="Tools"
            columns={COLUMNS}
            rows={rows}
            idOf={byId}
            onOpen={({ id }) => void navigate({ to: '/tools/$id', params: { id } })}
          />
        )}
      </ScrollRegion>
      <Pager list={list} page={search.page} onPage={(page) => onSearch({ page })} />
    </>
  );
}
