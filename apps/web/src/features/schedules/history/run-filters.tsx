import { Text } from '@mantine/core';
import { SCHEDULE_RUN_STATUSES } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { shorten } from '../../../ui/copy-button.tsx';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { ChipButton, FilterChip } from '../../../ui/filters/filter-chip.tsx';
import { DayRangeFilter } from '../../../ui/filters/form-filter.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { RUN_LOOKS } from '../looks.ts';
import type { ScheduleSearch } from '../search.ts';

const OUTCOMES = SCHEDULE_RUN_STATUSES.map((value) => ({ value, label: RUN_LOOKS[value].label }));

interface RunFiltersProps extends SearchProps<ScheduleSearch> {
  zone: string;
  /** Shown before the filters. */
  children: ReactNode;
}

export function RunFilters({ search, onSearch, zone, children }: RunFiltersProps): ReactNode {
  const filter = (change: ScheduleSearch): void => onSearch({ ...change, page: undefined });
  const run = search.scheduleRunId && shorten(search.scheduleRunId);
  const showAllRuns = (): void => filter({ scheduleRunId: undefined });

  return (
    <Toolbar>
      {children}
      <ChoiceFilter
        label="Outcome"
        options={OUTCOMES}
        value={search.status}
        onChange={(status) => filter({ status })}
      />
      <DayRangeFilter label="Due" value={search} onChange={filter} />
      {run && (
        <FilterChip label="Run" chosen={run} onClear={showAllRuns}>
          <ChipButton label="Run" chosen={run} onClick={showAllRuns} />
        </FilterChip>
      )}
      <Text size="xs" c="dimmed" ml="auto">
        Times in {zone}
      </Text>
    </Toolbar>
  );
}
