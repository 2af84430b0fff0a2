import { Button } from '@mantine/core';
import type { McpServerDetail } from '@signalbox/contracts';
import { IconRefresh } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { deleteResource } from '../../lib/queries.ts';
import type { SearchProps } from '../../lib/search-params.ts';
import { DestroyButton } from '../../ui/destroy-button.tsx';
import { Fact, Facts } from '../../ui/facts.tsx';
import { TextLink } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Failure, Notice } from '../../ui/notice.tsx';
import { notify } from '../../ui/notify.ts';
import { Page, ScrollRegion } from '../../ui/page.tsx';
import { Absent, StatusBadge } from '../../ui/status-badge.tsx';
import { TimeAgo } from '../../ui/time.tsx';
import { ViewTabs } from '../../ui/view-tabs.tsx';
import { refreshServer, serverQuery } from './api.ts';
import { ServerForm } from './form/server-form.tsx';
import { addressOf, SERVER_LOOKS } from './looks.ts';
import { Review } from './review.tsx';
import type { ServerSearch } from './search.ts';
import { ServerTools } from './server-tools.tsx';

const TABS = [
  { value: 'tools', label: 'Tools' },
  { value: 'settings', label: 'Settings' },
] as const;

const parent = <TextLink to="/tools/mcp-servers">MCP servers</TextLink>;

export function NewServer(): ReactNode {
  return (
    <Page title="New MCP server" parent={parent}>
      <ScrollRegion label="Settings" prose>
        <ServerForm />
      </ScrollRegion>
    </Page>
  );
}

export function ServerPage({ id, ...view }: SearchProps<ServerSearch> & { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(serverQuery(id))}>
      {(server) => <ServerView key={id} server={server} {...view} />}
    </Loaded>
  );
}

function ServerView(props: SearchProps<ServerSearch> & { server: McpServerDetail }): ReactNode {
  const { server, search, onSearch } = props;
  const { tab = 'tools' } = search;
  const navigate = useNavigate();
  const refresh = useMutation({
    mutationFn: () => refreshServer(server.id),
    onSuccess: ({ error, reviewCount }) => {
      if (error === null && reviewCount === 0) notify('There is nothing to review');
    },
  });

  async function destroy(): Promise<void> {
    await deleteResource('/mcp-servers', server.id);
    await navigate({ to: '/tools/mcp-servers' });
  }

  const actions = (
    <>
      <Button
        variant="default"
        leftSection={<IconRefresh size={15} aria-hidden />}
        loading={refresh.isPending}
        onClick={() => refresh.mutate()}
      >
        Refresh
      </Button>
      <DestroyButton
        name={server.name}
        consequence="Its tools and stored credentials are erased. Past calls stay in the ledger."
        destroy={destroy}
      />
    </>
  );

  return (
    <Page
      title={server.name}
      parent={parent}
      status={<StatusBadge {...SERVER_LOOKS[server.status]} />}
      actions={actions}
    >
      <ViewTabs label="Views" tabs={TABS} value={tab} onChange={(next) => onSearch({ tab: next })}>
        <ScrollRegion key={tab} label={`${server.name}: ${tab}`} prose>
          <Failure message={refresh.error?.message} />
          {server.error !== null && (
            <Notice tone="stopped">
              The server could not be used: {server.error}. Each call tries it again.
            </Notice>
          )}
          {tab === 'settings' ? <ServerForm server={server} /> : <Overview server={server} />}
        </ScrollRegion>
      </ViewTabs>
    </Page>
  );
}

function Overview({ server }: { server: McpServerDetail }): ReactNode {
  return (
    <>
      <Facts>
        <Fact label={server.url === null ? 'Command' : 'Address'}>
          <code>{addressOf(server)}</code>
        </Fact>
        <Fact label="Software">{server.software ?? <Absent />}</Fact>
        <Fact label="Protocol">{server.protocolVersion ?? <Absent />}</Fact>
        <Fact label="Checked">
          <TimeAgo time={server.checkedAt} />
        </Fact>
      </Facts>
      <Review server={server} />
      <ServerTools server={server} />
    </>
  );
}
