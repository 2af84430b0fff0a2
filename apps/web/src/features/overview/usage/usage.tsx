import { Group, Text, Title } from '@mantine/core';
import { USAGE_DIMENSIONS } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useId, type ReactNode } from 'react';
import { optionsOfEnum, type Option } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { Loaded } from '../../../ui/loaded.tsx';
import { usageQuery, type SplitUsage } from '../api.ts';
import { Choice } from '../choice.tsx';
import { DAYS, type Days, type OverviewSearch } from '../search.ts';
import { MEASURES } from './measures.ts';
import { UsageChart } from './usage-chart.tsx';
import classes from './usage.module.css';
import { UsageTable } from './usage-table.tsx';

const PERIODS: Option<Days>[] = DAYS.map((value) => ({
  value,
  label: value === '1' ? 'Today' : `${value} days`,
}));

export function Usage({ search, onSearch }: SearchProps<OverviewSearch>): ReactNode {
  const { by = 'AGENT', days = '7' } = search;
  const usage = useQuery(usageQuery(by, days));
  const titleId = useId();

  return (
    <section aria-labelledby={titleId}>
      <Group gap="xs" mb="xs">
        <Title order={2} size="h3" id={titleId} mr="auto">
          Usage
        </Title>
        <Choice
          label="Split by"
          options={optionsOfEnum(USAGE_DIMENSIONS)}
          value={by}
          onChange={(chosen) => onSearch({ by: chosen })}
        />
        <Choice
          label="Period"
          options={PERIODS}
          value={days}
          onChange={(chosen) => onSearch({ days: chosen })}
        />
      </Group>
      <div className={classes.report} aria-busy={usage.isPlaceholderData}>
        <Loaded query={usage}>{(report) => <Report report={report} />}</Loaded>
      </div>
    </section>
  );
}

function Report({ report }: { report: SplitUsage }): ReactNode {
  if (report.series.length === 0) {
    return (
      <Text c="dimmed" ta="center" p="xl">
        Nothing ran in this period. Runs, failures and spend are charted here.
      </Text>
    );
  }

  return (
    <>
      <div className={classes.charts}>
        {MEASURES.map((measure) => (
          <div key={measure.field}>
            <h3>{measure.label}</h3>
            <p>
              <b>{measure.format(report.total[measure.field])}</b> {measure.remark(report.total)}
            </p>
            {/* Screen readers get the figures from the table. */}
            <div aria-hidden>
              <UsageChart report={report} measure={measure} />
            </div>
          </div>
        ))}
      </div>
      <UsageTable report={report} />
    </>
  );
}
