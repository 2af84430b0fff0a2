import type { Tool } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { humanize } from '../../lib/format.ts';
import { optionsOfEnum } from '../../lib/options.ts';
import { deleteResource } from '../../lib/queries.ts';
import type { SearchProps } from '../../lib/search-params.ts';
import { DestroyButton } from '../../ui/destroy-button.tsx';
import { ButtonLink, TextLink } from '../../ui/link.tsx';
import { LoadedItem } from '../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../ui/page.tsx';
import { ViewTabs } from '../../ui/view-tabs.tsx';
import { useCan } from '../access/index.ts';
import { toolsQuery } from './api.ts';
import { ToolForm } from './form/tool-form.tsx';
import { ToolObstacle } from './overview/tool-obstacle.tsx';
import { ToolOverview } from './overview/tool-overview.tsx';
import { TOOL_TABS, type ToolSearch } from './search.ts';
import { TestPanel } from './test/test-panel.tsx';
import { UnavailableBadge } from './unavailable-badge.tsx';
import { usersOf, type ToolUsers } from './users.ts';

const parent = <TextLink to="/tools">Tools</TextLink>;

export function NewTool(): ReactNode {
  return (
    <Page title="New tool" parent={parent}>
      <ScrollRegion label="Settings" prose>
        <ToolForm />
      </ScrollRegion>
    </Page>
  );
}

interface ViewProps extends SearchProps<ToolSearch> {
  users: ToolUsers;
}

export function ToolPage({ id, ...view }: ViewProps & { id: string }): ReactNode {
  return (
    <LoadedItem query={useQuery(toolsQuery)} id={id} what="tool">
      {(tool) => <ToolView key={tool.id} tool={tool} {...view} />}
    </LoadedItem>
  );
}

function ToolView({ tool, users, search, onSearch }: ViewProps & { tool: Tool }): ReactNode {
  const isOpen = { overview: true, test: useCan('tools:run'), settings: useCan('tools:manage') };
  const tabs = optionsOfEnum(TOOL_TABS).filter(({ value }) => isOpen[value]);
  const tab = search.tab && isOpen[search.tab] ? search.tab : 'overview';
  const canRun = tool.unavailable === null && tool.kind !== 'DECLARED';

  return (
    <Page
      title={tool.name}
      parent={parent}
      status={<UnavailableBadge tool={tool} />}
      actions={<Actions tool={tool} />}
    >
      <ViewTabs
        label="Tool"
        tabs={tabs}
        value={tab}
        onChange={(chosen) => onSearch({ tab: chosen })}
      >
        <ScrollRegion key={tab} label={`${humanize(tab)} of the tool`} prose>
          {tab !== 'settings' && <ToolObstacle tool={tool} />}
          {tab === 'overview' && <ToolOverview tool={tool} users={usersOf(tool.name, users)} />}
          {tab === 'test' && canRun && <TestPanel tool={tool} />}
          {tab === 'settings' && <ToolForm tool={tool} />}
        </ScrollRegion>
      </ViewTabs>
    </Page>
  );
}

function Actions({ tool }: { tool: Tool }): ReactNode {
  const canReadSessions = useCan('sessions:read');
  const canManage = useCan('tools:manage');
  const navigate = useNavigate();

  async function destroy(): Promise<void> {
    await deleteResource('/tools', tool.id);
    await navigate({ to: '/tools' });
  }

  return (
    <>
      {canReadSessions && (
        <ButtonLink to="/sessions" search={{ tool: tool.name }} variant="default">
          Sessions that used it
        </ButtonLink>
      )}
      {canManage && (
        <DestroyButton
          name={tool.name}
          consequence="Its stored headers are erased. Past calls stay in the ledger."
          destroy={destroy}
        />
      )}
    </>
  );
}
