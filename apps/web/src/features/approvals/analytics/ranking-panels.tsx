import type { ApprovalAnalytics } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { byId, DataTable, type Column } from '../../../ui/data-table.tsx';
import { countRequests, formatSeconds } from './figures.ts';
import { Panel, TableFrame } from './panel.tsx';
import { RankingChart } from './ranking-chart.tsx';

type GateRow = ApprovalAnalytics['gates'][number];
type ReviewerRow = ApprovalAnalytics['reviewers'][number];

const VERDICTS = [
  { name: 'approved', label: 'Approved', color: 'var(--chart-approved)' },
  { name: 'rejected', label: 'Rejected', color: 'var(--chart-rejected)' },
] as const;

const OUTCOMES = [
  ...VERDICTS,
  { name: 'expired', label: 'Expired', color: 'var(--chart-expired)' },
  { name: 'cancelled', label: 'Cancelled', color: 'var(--chart-cancelled)' },
  { name: 'pending', label: 'Pending', color: 'var(--lamp)' },
] as const;

const TIMES = [
  { name: 'medianSeconds', label: 'Median', color: 'var(--mantine-color-accent-6)' },
  { name: 'p95Seconds', label: '95th percentile', color: 'var(--mantine-color-accent-3)' },
] as const;

const GATE_COLUMN: Column<GateRow> = { header: 'Gate', kind: 'wrap', cell: byGate };

const TIME_COLUMNS = TIMES.map(({ name, label }): Column<GateRow | ReviewerRow> => ({
  header: label,
  kind: 'number',
  cell: (row) => formatSeconds(row[name]),
}));

export function OutcomesPanel({ gates }: { gates: readonly GateRow[] }): ReactNode {
  const rows = gates.toSorted((one, other) => countRequests(other) - countRequests(one));
  const columns = [GATE_COLUMN, ...OUTCOMES.map(countColumn)];

  return (
    <Panel
      title="Outcomes by gate"
      hint="The busiest gates first."
      chart={<RankingChart rows={rows} nameKey="gate" series={[...OUTCOMES]} />}
    >
      <TableFrame>
        <DataTable label="Outcomes by gate" columns={columns} rows={rows} idOf={byGate} />
      </TableFrame>
    </Panel>
  );
}

export function TimePanel({ gates }: { gates: readonly GateRow[] }): ReactNode {
  const rows = gates.toSorted((one, other) => (other.p95Seconds ?? -1) - (one.p95Seconds ?? -1));
  const decided = rows.filter(({ medianSeconds }) => medianSeconds !== null);
  const escalated = countColumn({ name: 'escalated', label: 'Escalated' });
  const columns = [GATE_COLUMN, ...TIME_COLUMNS, escalated];

  return (
    <Panel
      title="Time to decide"
      hint="From a request to a person’s decision, the slowest gates first."
      chart={
        <RankingChart rows={decided} nameKey="gate" series={[...TIMES]} format={formatSeconds} />
      }
    >
      <TableFrame>
        <DataTable label="Time to decide" columns={columns} rows={rows} idOf={byGate} />
      </TableFrame>
    </Panel>
  );
}

export function WorkloadPanel({ reviewers }: { reviewers: readonly ReviewerRow[] }): ReactNode {
  const votesOf = ({ approved, rejected }: ReviewerRow): number => approved + rejected;
  const rows = reviewers.toSorted((one, other) => votesOf(other) - votesOf(one));
  const columns: Column<ReviewerRow>[] = [
    { header: 'Reviewer', kind: 'wrap', cell: ({ name }) => name },
    ...VERDICTS.map(countColumn),
    ...TIME_COLUMNS,
  ];

  return (
    <Panel
      title="Workload by reviewer"
      hint={rows.length > 0 ? 'The busiest reviewers first.' : 'Nobody has voted in this period.'}
      chart={<RankingChart rows={rows} nameKey="name" series={[...VERDICTS]} />}
    >
      {rows.length > 0 && (
        <TableFrame>
          <DataTable label="Workload by reviewer" columns={columns} rows={rows} idOf={byId} />
        </TableFrame>
      )}
    </Panel>
  );
}

function countColumn<Name extends string>(series: {
  name: Name;
  label: string;
}): Column<Record<Name, number>> {
  return { header: series.label, kind: 'number', cell: (row) => formatCount(row[series.name]) };
}

function byGate({ gate }: GateRow): string {
  return gate;
}
