import { Kbd, Text } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { IconChecks, IconHistory, IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import type { Option } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { useStepKeys } from '../../../lib/use-shortcuts.ts';
import { byId } from '../../../ui/data-table.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { Page } from '../../../ui/page.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { SplitView, useIsWide } from '../../../ui/split-view.tsx';
import { approvalsQuery } from '../api.ts';
import { ApprovalDetail } from '../detail/approval-detail.tsx';
import type { ApprovalSearch } from '../search.ts';
import { ApprovalFilters } from './approval-filters.tsx';
import { ApprovalRows } from './approval-rows.tsx';

export function Approvals(props: SearchProps<ApprovalSearch> & { agents: Option[] }): ReactNode {
  const { search, onSearch } = props;
  const approvals = useQuery(approvalsQuery(search));
  const rows = approvals.isPlaceholderData ? [] : (approvals.data?.content ?? []);
  const index = rows.findIndex((row) => row.id === search.id);
  const open = (approval: Approval | undefined): void => onSearch({ id: approval?.id });
  useStepKeys(rows, index, open);

  // The first request is pinned in the address, so that a newer one never takes its place unasked.
  const isWide = useIsWide();
  const idToPin =
    isWide && search.id === undefined && !approvals.isFetching ? rows[0]?.id : undefined;
  useEffect(() => {
    if (idToPin !== undefined) onSearch({ id: idToPin }, { replace: true });
  }, [idToPin, onSearch]);

  const list = (
    <PagedList
      label="Requests"
      query={approvals}
      idOf={byId}
      page={search.page}
      onPage={(page) => onSearch({ page, id: undefined })}
      empty={<NoRequests search={search} />}
    >
      {(shown) => <ApprovalRows rows={shown} search={search} />}
    </PagedList>
  );
  const detail = search.id !== undefined && (
    <ApprovalDetail
      key={search.id}
      id={search.id}
      next={rows[index + 1] ?? rows.find((row) => row.id !== search.id)}
      onDecided={open}
    />
  );

  return (
    <Page title="Approvals" actions={rows.length > 1 && <KeyHints />}>
      {(isWide || !detail) && <ApprovalFilters {...props} />}
      {detail || approvals.data?.content.length ? (
        <SplitView
          emphasis="detail"
          list={list}
          detail={detail}
          isDetailOpen={Boolean(detail)}
          backLabel="All requests"
          onBack={() => open(undefined)}
        />
      ) : (
        list
      )}
    </Page>
  );
}

function KeyHints(): ReactNode {
  return (
    <Text size="xs" c="dimmed" visibleFrom="md">
      <Kbd size="xs">J</Kbd> next{' '}
      <Kbd size="xs" ml={8}>
        K
      </Kbd>{' '}
      previous
    </Text>
  );
}

function NoRequests({ search }: { search: ApprovalSearch }): ReactNode {
  const { view, agentId, priority, status, from, to, page } = search;

  if ([agentId, priority, status, from, to, page].some(Boolean)) {
    return (
      <Empty icon={IconSearch} title="No requests match">
        Clear a filter to see more.
      </Empty>
    );
  }
  return view === 'decided' ? (
    <Empty icon={IconHistory} title="No decisions yet">
      Decided requests are kept here, with who decided and why.
    </Empty>
  ) : (
    <Empty icon={IconChecks} title="Nothing needs your decision">
      When an agent calls a tool that requires approval, its run pauses and the request appears
      here.
    </Empty>
  );
}
