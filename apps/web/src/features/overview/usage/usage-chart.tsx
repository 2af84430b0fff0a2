import '@mantine/charts/styles.layer.css';
import { BarChart } from '@mantine/charts';
import type { UsageReport } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import type { Measure } from './measures.ts';
import { colourOf, labelBuckets } from './series.ts';

const ticks = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

interface UsageChartProps {
  report: UsageReport;
  measure: Measure;
}

/** The charts are large: load this module with `lazy`. */
export function UsageChart({ report, measure }: UsageChartProps): ReactNode {
  const isMoney = measure.field === 'costUsd';
  // Named by position: the chart would read the dots in a model's name as a path.
  const series = report.series.map((each, index) => ({
    name: `series${index}`,
    label: each.name,
    color: colourOf(each, index),
  }));
  const data = labelBuckets(report).map((time, bucket) => {
    const values = report.series.map(
      ({ points }, index) => [`series${index}`, points[bucket]?.[measure.field]] as const,
    );
    return { time, ...Object.fromEntries(values) };
  });

  return (
    <BarChart
      h="100%"
      type="stacked"
      data={data}
      dataKey="time"
      series={series}
      valueFormatter={measure.format}
      maxBarWidth={28}
      tickLine="none"
      strokeDasharray={0}
      gridColor="var(--line)"
      xAxisProps={{ minTickGap: 24, interval: 'equidistantPreserveStart' }}
      yAxisProps={{
        width: 'auto',
        tickCount: 4,
        allowDecimals: isMoney,
        tickFormatter: (value: number) => `${isMoney ? '$' : ''}${ticks.format(value)}`,
      }}
      tooltipProps={{ wrapperStyle: { zIndex: 2 } }}
      barChartProps={{ accessibilityLayer: false, margin: { top: 10, left: 10 } }}
    />
  );
}
