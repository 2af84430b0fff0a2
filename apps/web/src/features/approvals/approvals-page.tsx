import { lazy, Suspense, type ReactNode } from 'react';
import { Loading } from '../../ui/loaded.tsx';
import { Page } from '../../ui/page.tsx';
import { ApprovalFilters, type ApprovalFiltersProps } from './queue/approval-filters.tsx';
import { Approvals } from './queue/approvals.tsx';

// The charting library is large, and most visits never need it.
const Analytics = lazy(async () => ({
  default: (await import('./analytics/analytics.tsx')).Analytics,
}));

export function ApprovalsPage(props: ApprovalFiltersProps): ReactNode {
  if (props.search.view !== 'analytics') return <Approvals {...props} />;

  return (
    <Page title="Approvals">
      <ApprovalFilters {...props} />
      <Suspense fallback={<Loading />}>
        <Analytics search={props.search} />
      </Suspense>
    </Page>
  );
}
