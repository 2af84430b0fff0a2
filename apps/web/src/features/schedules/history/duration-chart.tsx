import '@mantine/charts/styles.layer.css';
import { BarChart } from '@mantine/charts';
import type { ScheduleStats } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatDuration, formatSpan } from '../../../lib/format.ts';
import { formatInZone } from '../times.ts';
import { durationTicks } from './duration-ticks.ts';

// They differ in lightness too, for readers who cannot tell red from green.
const SERIES = [
  { name: 'completed', label: 'Completed', color: 'var(--chart-completed)' },
  { name: 'failed', label: 'Failed', color: 'var(--chart-failed)' },
];

interface DurationChartProps extends Pick<ScheduleStats, 'durations'> {
  zone: string;
}

/** A bar for each attempt. The charts are large: load this module with `lazy`. */
export function DurationChart({ durations, zone }: DurationChartProps): ReactNode {
  const bars = durations.map(({ status, dueAt, durationMs }) => ({
    due: formatInZone(dueAt, zone, 'minute'),
    [status === 'COMPLETED' ? 'completed' : 'failed']: durationMs,
  }));
  const ticks = durationTicks(Math.max(...durations.map(({ durationMs }) => durationMs ?? 0)));

  return (
    <BarChart
      h="100%"
      type="stacked"
      data={bars}
      dataKey="due"
      series={SERIES}
      valueFormatter={formatDuration}
      withLegend
      legendProps={{ itemSorter: null, height: 36 }}
      maxBarWidth={20}
      tickLine="none"
      xAxisProps={{ minTickGap: 48 }}
      yAxisProps={{
        width: 52,
        ticks,
        domain: [0, Math.max(...ticks)],
        tickFormatter: (ms: number) => (ms === 0 ? '0' : formatSpan(ms)),
      }}
      barChartProps={{ accessibilityLayer: false }}
    />
  );
}
