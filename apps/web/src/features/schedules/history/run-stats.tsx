import { Text } from '@mantine/core';
import type { ScheduleStats } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { lazy, Suspense, type ReactNode } from 'react';
import { Loaded } from '../../../ui/loaded.tsx';
import { statsQuery } from '../api.ts';
import type { HistorySearch } from '../search.ts';
import { describeCounts, describePeriod, figuresOf } from './figures.ts';
import classes from './stats.module.css';

const DurationChart = lazy(async () => ({
  default: (await import('./duration-chart.tsx')).DurationChart,
}));

interface RunStatsProps {
  search: HistorySearch;
  /** Draws the durations too, which compare only within one schedule. */
  chart?: { zone: string };
}

export function RunStats({ search, chart }: RunStatsProps): ReactNode {
  const query = useQuery(statsQuery(search));

  return (
    <section className={classes.stats} aria-label="Statistics">
      <Loaded query={query}>
        {(stats) => (
          <>
            <Figures stats={stats} />
            <Text size="xs" c="dimmed">
              {describePeriod(search)}: {describeCounts(stats)}
            </Text>
            {chart && <Trend durations={stats.durations} zone={chart.zone} />}
          </>
        )}
      </Loaded>
    </section>
  );
}

function Figures({ stats }: { stats: ScheduleStats }): ReactNode {
  return (
    <dl className={classes.figures}>
      {figuresOf(stats).map(({ label, value }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Trend(props: Pick<ScheduleStats, 'durations'> & { zone: string }): ReactNode {
  if (props.durations.length === 0) {
    return <div className={classes.noChart}>The duration of each run will be charted here.</div>;
  }

  // Screen readers get the same durations from the table of runs.
  return (
    <div className={classes.chart} aria-hidden>
      <span className={classes.chartTitle}>Duration</span>
      <Suspense>
        <DurationChart {...props} />
      </Suspense>
    </div>
  );
}
