import type { Approval } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import { useShortcuts, useStepKeys } from '../../../lib/use-shortcuts.ts';
import { byId } from '../../../ui/data-table.tsx';
import { Page } from '../../../ui/page.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { SplitView, useIsWide } from '../../../ui/split-view.tsx';
import { useCan } from '../../access/index.ts';
import { approvalsQuery } from '../api.ts';
import { BulkBar } from '../bulk/bulk-bar.tsx';
import { BulkDialog, type BulkChoice } from '../bulk/bulk-dialog.tsx';
import { useSelection } from '../bulk/use-selection.ts';
import { ApprovalDetail } from '../detail/approval-detail.tsx';
import { ApprovalFilters, type ApprovalFiltersProps } from './approval-filters.tsx';
import { ApprovalRows } from './approval-rows.tsx';
import { NoRequests } from './no-requests.tsx';
import { ExportButton, KeyHints } from './queue-actions.tsx';

export function Approvals(props: ApprovalFiltersProps): ReactNode {
  const { search, onSearch } = props;
  const approvals = useQuery(approvalsQuery(search));
  const rows = approvals.isPlaceholderData ? [] : (approvals.data?.content ?? []);
  const hasRows = Boolean(approvals.data?.content.length);
  const index = rows.findIndex((row) => row.id === search.id);
  const open = (approval: Approval | undefined): void => onSearch({ id: approval?.id });
  useStepKeys(rows, index, open);

  const isDecided = search.view === 'decided';
  const canSelect = useCan('approvals:review') && !isDecided;
  const selection = useSelection(rows);
  const [bulk, setBulk] = useState<BulkChoice | null>(null);
  useShortcuts({ x: () => rows[index] && selection.toggle(rows[index]) });

  // The first request is pinned in the address, so that a newer one never takes its place unasked.
  const isWide = useIsWide();
  const idToPin =
    isWide && search.id === undefined && !approvals.isFetching ? rows[0]?.id : undefined;
  useEffect(() => {
    if (idToPin !== undefined) onSearch({ id: idToPin }, { replace: true });
  }, [idToPin, onSearch]);

  function forgetBulk(): void {
    selection.set([]);
    if (bulk?.approvals.some(({ id }) => id === search.id)) open(undefined);
  }

  const list = (
    <>
      {canSelect && hasRows && (
        <BulkBar
          selection={selection}
          onChoose={(verdict) => setBulk({ verdict, approvals: selection.selected })}
        />
      )}
      <PagedList
        label="Requests"
        query={approvals}
        idOf={byId}
        page={search.page}
        onPage={(page) => onSearch({ page, id: undefined })}
        empty={<NoRequests search={search} />}
      >
        {(shown) => (
          <ApprovalRows
            rows={shown}
            search={search}
            selection={canSelect ? selection : undefined}
          />
        )}
      </PagedList>
    </>
  );
  const detail = search.id !== undefined && (
    <ApprovalDetail key={search.id} id={search.id} next={nextAfter(rows, index)} onDecided={open} />
  );
  const actions = (
    <>
      {rows.length > 1 && <KeyHints canSelect={canSelect} />}
      {isDecided && hasRows && <ExportButton search={search} />}
    </>
  );

  return (
    <Page title="Approvals" actions={actions}>
      {(isWide || !detail) && <ApprovalFilters {...props} />}
      {detail || hasRows ? (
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
      {bulk && <BulkDialog {...bulk} onSent={forgetBulk} onClose={() => setBulk(null)} />}
    </Page>
  );
}

/** The next request that the user can decide, starting again from the top after the last. */
function nextAfter(rows: readonly Approval[], index: number): Approval | undefined {
  const others = [...rows.slice(index + 1), ...rows.slice(0, Math.max(index, 0))];
  return others.find((row) => row.canDecide);
}
