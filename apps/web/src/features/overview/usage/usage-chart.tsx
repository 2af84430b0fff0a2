import { Tooltip } from '@mantine/core';
import type { UsageReport } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import type { Measure } from './measures.ts';
import { labelTick, ticksUpTo } from './scale.ts';
import { colourOf, labelBuckets } from './series.ts';
import classes from './usage-chart.module.css';

const LABELLED_BARS = 4;

interface UsageChartProps {
  report: UsageReport;
  measure: Measure;
}

interface Bar {
  time: string;
  total: number;
  parts: { name: string; colour: string; value: number }[];
}

/** Stacked bars in plain CSS: the charting library would make the landing page half as large again. */
export function UsageChart({ report, measure }: UsageChartProps): ReactNode {
  const isMoney = measure.field === 'costUsd';
  const bars = barsOf(report, measure);
  const ticks = ticksUpTo(Math.max(...bars.map(({ total }) => total)), { whole: !isMoney });
  const top = ticks.at(-1) ?? 1;
  const labelEvery = Math.ceil(bars.length / LABELLED_BARS);

  return (
    <div className={classes.chart}>
      <div className={classes.ticks}>
        {ticks.map((tick) => (
          <span key={tick}>{labelTick(tick, { isMoney })}</span>
        ))}
      </div>
      <div className={classes.bars}>
        {bars.map((bar, index) => (
          <Tooltip key={report.buckets[index]} label={<Figures bar={bar} measure={measure} />}>
            <div
              className={classes.column}
              data-time={index % labelEvery === 0 ? bar.time : undefined}
            >
              {bar.parts.map(({ colour, value }) => (
                <i key={colour} style={{ height: `${(value / top) * 100}%`, background: colour }} />
              ))}
            </div>
          </Tooltip>
        ))}
      </div>
    </div>
  );
}

function Figures({ bar, measure }: { bar: Bar; measure: Measure }): ReactNode {
  return (
    <>
      <b>
        {bar.time}: {measure.format(bar.total)}
      </b>
      {bar.parts.map(({ name, colour, value }) => (
        <div key={colour}>
          {name}: {measure.format(value)}
        </div>
      ))}
    </>
  );
}

function barsOf(report: UsageReport, { field }: Measure): Bar[] {
  return labelBuckets(report).map((time, bucket) => {
    const parts = report.series
      .map((series, index) => ({
        name: series.name,
        colour: colourOf(series, index),
        value: series.points[bucket]?.[field] ?? 0,
      }))
      .filter(({ value }) => value > 0);
    return { time, parts, total: parts.reduce((sum, { value }) => sum + value, 0) };
  });
}
