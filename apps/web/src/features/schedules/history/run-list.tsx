import { Button } from '@mantine/core';
import type { ScheduleRun } from '@signalbox/contracts';
import { IconCalendarStats, IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { byId, DataTable } from '../../../ui/data-table.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { runsQuery } from '../api.ts';
import type { ScheduleSearch } from '../search.ts';
import { groupAttempts } from './group-attempts.ts';
import { runColumns } from './run-columns.tsx';
import classes from './runs.module.css';

const NO_FILTERS: Record<keyof ScheduleSearch, undefined> = {
  status: undefined,
  scheduleRunId: undefined,
  from: undefined,
  to: undefined,
  page: undefined,
};

interface RunListProps extends SearchProps<ScheduleSearch> {
  /** Without it, the runs of every schedule. */
  scheduleId: string | undefined;
  zone: string;
}

export function RunList({ scheduleId, zone, search, onSearch }: RunListProps): ReactNode {
  const runs = useQuery(runsQuery({ ...search, scheduleId }));
  const navigate = useNavigate();
  const { status, scheduleRunId, from, to, page } = search;
  const isFiltered = [status, scheduleRunId, from, to, page].some(Boolean);

  function open({ sessionId, blockedBySessionId }: ScheduleRun): void {
    const id = sessionId ?? blockedBySessionId;
    if (id !== null) void navigate({ to: '/sessions/$id', params: { id } });
  }

  return (
    <PagedList
      label="Run list"
      query={runs}
      idOf={byId}
      page={page}
      onPage={(turnedTo) => onSearch({ page: turnedTo })}
      empty={isFiltered ? <NoMatches onClear={() => onSearch(NO_FILTERS)} /> : <NoRuns />}
    >
      {(attempts) => (
        <div className={classes.runs}>
          <DataTable
            label="Runs"
            columns={runColumns({ zone, namesSchedule: scheduleId === undefined })}
            rows={groupAttempts(attempts)}
            idOf={byId}
            onOpen={open}
          />
        </div>
      )}
    </PagedList>
  );
}

function NoMatches({ onClear }: { onClear: () => void }): ReactNode {
  return (
    <Empty
      icon={IconSearch}
      title="No runs match"
      action={
        <Button variant="default" onClick={onClear}>
          Clear the filters
        </Button>
      }
    >
      Try another outcome or a longer period.
    </Empty>
  );
}

function NoRuns(): ReactNode {
  return (
    <Empty icon={IconCalendarStats} title="No runs yet">
      Each due time is recorded here with its outcome and its session, even if it was skipped or
      missed.
    </Empty>
  );
}
