import '@mantine/charts/styles.layer.css';
import type { ApprovalAnalytics } from '@signalbox/contracts';
import { IconChartBar } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { Empty } from '../../../ui/empty.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import { analyticsQuery } from '../api.ts';
import type { ApprovalSearch } from '../search.ts';
import classes from './analytics.module.css';
import { DepthPanel } from './depth-panel.tsx';
import { countRequests, formatSeconds } from './figures.ts';
import { OutcomesPanel, TimePanel, WorkloadPanel } from './ranking-panels.tsx';

/** The charts are large: load this module with `lazy`. */
export function Analytics({ search }: { search: ApprovalSearch }): ReactNode {
  const analytics = useQuery(analyticsQuery(search));

  return (
    <ScrollRegion label="Analytics">
      <Loaded query={analytics}>{(data) => <Report analytics={data} />}</Loaded>
    </ScrollRegion>
  );
}

function Report({ analytics }: { analytics: ApprovalAnalytics }): ReactNode {
  const { total, depth, gates, reviewers } = analytics;

  if (countRequests(total) === 0 && depth.every(({ pending }) => pending === 0)) {
    return (
      <Empty icon={IconChartBar} title="No requests in this period">
        This page shows how long requests wait, how they end and who decides them. Try a longer
        period.
      </Empty>
    );
  }

  const figures = {
    Requests: formatCount(countRequests(total)),
    'Still pending': formatCount(total.pending),
    Escalated: formatCount(total.escalated),
    Expired: formatCount(total.expired),
    'Median time to decide': formatSeconds(total.medianSeconds),
    '95th percentile': formatSeconds(total.p95Seconds),
  };

  return (
    <div className={classes.report}>
      <dl className={classes.figures}>
        {Object.entries(figures).map(([label, figure]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <DepthPanel analytics={analytics} />
      <OutcomesPanel gates={gates} />
      <TimePanel gates={gates} />
      <WorkloadPanel reviewers={reviewers} />
    </div>
  );
}
