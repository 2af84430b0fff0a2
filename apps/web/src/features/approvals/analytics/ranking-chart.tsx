import { BarChart, type BarChartSeries } from '@mantine/charts';
import type { ReactNode } from 'react';

const MOST_BARS = 8;
const LONGEST_LABEL = 18;

interface RankingChartProps {
  /** The first few are drawn. The table beside the chart has them all. */
  rows: readonly object[];
  nameKey: string;
  series: BarChartSeries[];
  /** Counts add up, and are stacked. Other values stand side by side, in this format. */
  format?: (value: number) => string;
}

export function RankingChart({ rows, nameKey, series, format }: RankingChartProps): ReactNode {
  const shown = rows.slice(0, MOST_BARS).map((row) => ({ ...row }));
  if (shown.length === 0) return null;

  return (
    <BarChart
      h={96 + shown.length * 32}
      orientation="vertical"
      type={format ? 'default' : 'stacked'}
      data={shown}
      dataKey={nameKey}
      series={series}
      valueFormatter={format}
      withLegend
      legendProps={{ itemSorter: null }}
      gridAxis="y"
      maxBarWidth={16}
      xAxisProps={{ allowDecimals: format !== undefined }}
      yAxisProps={{ width: 132, tickFormatter: shortenLabel }}
      barProps={{ stroke: 'var(--surface)', strokeOpacity: 1 }}
      barChartProps={{ accessibilityLayer: false, barGap: 0 }}
    />
  );
}

function shortenLabel(label: string): string {
  if (label.length <= LONGEST_LABEL) return label;
  return `${label.slice(0, LONGEST_LABEL - 1).toWellFormed()}…`;
}
