import { AreaChart } from '@mantine/charts';
import type { ApprovalAnalytics } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { DataTable, type Column } from '../../../ui/data-table.tsx';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { Panel, TableFrame } from './panel.tsx';

type Point = ApprovalAnalytics['depth'][number];

const moments = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
});

const COLUMNS: Column<Point>[] = [
  { header: 'Time', cell: timeOf },
  { header: 'Most waiting', kind: 'number', cell: ({ pending }) => formatCount(pending) },
];

export function DepthPanel({ analytics: { depth } }: { analytics: ApprovalAnalytics }): ReactNode {
  const peak = Math.max(0, ...depth.map(({ pending }) => pending));

  const chart = (
    <AreaChart
      h={280}
      mt="xs"
      data={depth.map((point) => ({ time: timeOf(point), pending: point.pending }))}
      dataKey="time"
      series={[{ name: 'pending', label: 'Most waiting', color: 'var(--accent)' }]}
      curveType="step"
      withDots={false}
      xAxisProps={{ minTickGap: 48 }}
      yAxisProps={{ allowDecimals: false, width: 40 }}
      areaChartProps={{ accessibilityLayer: false }}
    />
  );

  return (
    <Panel title="Queue depth" hint={`At most ${formatCount(peak)} waited at once.`} chart={chart}>
      <Disclosure summary="Show as a table">
        <TableFrame>
          <DataTable label="Queue depth" columns={COLUMNS} rows={depth} idOf={({ at }) => at} />
        </TableFrame>
      </Disclosure>
    </Panel>
  );
}

function timeOf({ at }: Point): string {
  return moments.format(new Date(at));
}
