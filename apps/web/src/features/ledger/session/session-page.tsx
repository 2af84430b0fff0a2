import { Button, Divider } from '@mantine/core';
import { isLive, type SessionView } from '@signalbox/contracts';
import { IconDownload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import { statusOf } from '../../../lib/api.ts';
import { formatCount } from '../../../lib/format.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import { ViewTabs } from '../../../ui/view-tabs.tsx';
import { useCan } from '../../access/index.ts';
import { exportUrl, sessionQuery } from '../api.ts';
import { Conversation, type RenderApproval } from '../conversation/conversation.tsx';
import { FeedProgress } from '../feed/feed-progress.tsx';
import { useSessionFeed } from '../feed/use-session-feed.ts';
import { HoldButton } from '../retention/hold-button.tsx';
import { HoldNotice } from '../retention/hold-notice.tsx';
import { PurgedSession } from '../retention/purged-session.tsx';
import type { SessionSearch } from '../search.ts';
import { SessionStatusBadge } from '../statuses.tsx';
import { DelegationsView } from '../teams/delegations-view.tsx';
import { TimelineView } from '../timeline/timeline-view.tsx';
import { ToolCallsView } from '../tool-calls/tool-calls-view.tsx';
import { TraceView } from '../trace/trace-view.tsx';
import { collectDelegations } from '../transcript/delegations.ts';
import { hasSpans } from '../transcript/trace-rows.ts';
import { BrakeNotice } from './brake-notice.tsx';
import { ChainState } from './chain-state.tsx';
import { CostView } from './cost-view.tsx';
import { SessionFacts } from './session-facts.tsx';
import { titleOfSession } from './session-title.tsx';
import { TerminateButton } from './terminate-button.tsx';
import { WithheldContent } from './withheld-content.tsx';

const TRACE_TAB = { value: 'trace', label: 'Trace' } as const;

interface ViewProps extends SearchProps<SessionSearch> {
  renderApproval: RenderApproval;
}

interface SessionPageProps extends ViewProps {
  id: string;
  /** For a feature that is built on sessions. */
  renderAction: (session: SessionView) => ReactNode;
}

export function SessionPage({ id, renderAction, ...views }: SessionPageProps): ReactNode {
  const query = useQuery(sessionQuery(id));
  if (statusOf(query.error) === 410) return <PurgedSession id={id} />;

  return (
    <Loaded query={query}>
      {(session) => (
        <Page
          title={titleOfSession(session)}
          parent={<TextLink to="/sessions">Sessions</TextLink>}
          status={<SessionStatusBadge status={session.status} />}
          actions={<Actions session={session}>{renderAction(session)}</Actions>}
        >
          <HoldNotice id={session.id} />
          {/* The events go with the views, and so does the session's part of the live stream. */}
          {session.withheld ? (
            <WithheldViews session={session} />
          ) : (
            <Views key={session.id} session={session} {...views} />
          )}
        </Page>
      )}
    </Loaded>
  );
}

function Actions({ session, children }: { session: SessionView; children: ReactNode }): ReactNode {
  const canExport = useCan('sessions:export') && !session.withheld;

  return (
    <>
      <ChainState session={session} />
      {children}
      {canExport && (
        <Button
          component="a"
          href={exportUrl(session.id)}
          download
          variant="default"
          leftSection={<IconDownload size={15} />}
        >
          Export
        </Button>
      )}
      <HoldButton id={session.id} />
      <TerminateButton session={session} />
    </>
  );
}

function WithheldViews({ session }: { session: SessionView }): ReactNode {
  return (
    <>
      <SessionFacts session={session} events={[]} />
      <Divider mt={6} />
      <ScrollRegion label="Content">
        <WithheldContent session={session} />
      </ScrollRegion>
    </>
  );
}

function Views({
  session,
  search,
  onSearch,
  renderApproval,
}: ViewProps & { session: SessionView }): ReactNode {
  const feed = useSessionFeed(session.id);
  const { tab = 'conversation', event: selected } = search;
  const isTraced = useMemo(() => hasSpans(feed.events), [feed.events]);
  const delegations = useMemo(() => [...collectDelegations(feed.events).values()], [feed.events]);
  const delegatedTab = {
    value: 'delegated',
    label: `Delegated (${formatCount(delegations.length)})`,
  } as const;
  const inspected = {
    events: feed.events,
    selected,
    onSelect: (event: number | undefined) => onSearch({ event }),
  };

  return (
    <>
      <BrakeNotice events={feed.events} />
      <SessionFacts session={session} events={feed.events} />
      <ViewTabs
        label="Views of the session"
        value={tab}
        onChange={(chosen) => onSearch({ tab: chosen, event: undefined })}
        tabs={[
          { value: 'conversation', label: 'Conversation' },
          { value: 'timeline', label: 'Timeline' },
          ...(isTraced || tab === 'trace' ? [TRACE_TAB] : []),
          { value: 'tools', label: `Tool calls (${formatCount(session.toolCalls)})` },
          ...(delegations.length > 0 || tab === 'delegated' ? [delegatedTab] : []),
          { value: 'cost', label: 'Cost' },
        ]}
      >
        {tab === 'conversation' ? (
          <Conversation
            session={session}
            feed={feed}
            selected={selected}
            renderApproval={renderApproval}
          />
        ) : (
          <FeedProgress feed={feed} total={session.eventCount} />
        )}
        {tab === 'timeline' && <TimelineView {...inspected} isLive={isLive(session.status)} />}
        {tab === 'trace' && <TraceView {...inspected} isLive={isLive(session.status)} />}
        {tab === 'tools' && feed.events.length > 0 && <ToolCallsView {...inspected} />}
        {tab === 'delegated' && <DelegationsView session={session} delegations={delegations} />}
        {tab === 'cost' && <CostView session={session} />}
      </ViewTabs>
    </>
  );
}
