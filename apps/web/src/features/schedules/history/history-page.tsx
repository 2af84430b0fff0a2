import { Divider } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { LOCAL_ZONE } from '../../../lib/format.ts';
import { optionsByName, type Option } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { ButtonLink } from '../../../ui/link.tsx';
import { Page } from '../../../ui/page.tsx';
import { allSchedulesQuery, runsQuery } from '../api.ts';
import type { HistorySearch } from '../search.ts';
import { RunFilters } from './run-filters.tsx';
import { RunList } from './run-list.tsx';
import { RunStats } from './run-stats.tsx';

/** The runs of every schedule, deleted ones too. */
export function HistoryPage(view: SearchProps<HistorySearch>): ReactNode {
  const { search, onSearch } = view;
  const { scheduleId } = search;
  const schedules = useScheduleOptions(search);

  const actions = scheduleId && (
    <ButtonLink to="/schedules/$id" params={{ id: scheduleId }} variant="default">
      Open the schedule
    </ButtonLink>
  );

  return (
    <Page title="Schedule history" actions={actions}>
      <RunFilters {...view} zone={LOCAL_ZONE}>
        <ChoiceFilter
          label="Schedule"
          options={schedules}
          value={scheduleId}
          onChange={(id) => onSearch({ scheduleId: id, scheduleRunId: undefined, page: undefined })}
        />
      </RunFilters>
      {search.scheduleRunId === undefined && (
        <>
          <RunStats search={search} />
          <Divider color="var(--line)" />
        </>
      )}
      <RunList {...view} scheduleId={scheduleId} zone={LOCAL_ZONE} />
    </Page>
  );
}

/** A deleted schedule is in no list, so it is offered while its runs are on the page. */
function useScheduleOptions(search: HistorySearch): Option[] {
  const existing = useQuery(allSchedulesQuery).data;
  const runs = useQuery(runsQuery(search)).data?.content ?? [];
  const deleted = new Map(
    runs.filter((run) => run.scheduleDeleted).map((run) => [run.scheduleId, run.scheduleName]),
  );

  return [
    ...optionsByName(existing).filter(({ value }) => !deleted.has(value)),
    ...[...deleted].map(([value, name]) => ({ value, label: `${name} (deleted)` })),
  ];
}
