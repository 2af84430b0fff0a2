import { IconCalendarTime, IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { byId, DataTable } from '../../../ui/data-table.tsx';
import { NewButton } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { ButtonLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Page } from '../../../ui/page.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { useCan } from '../../access/index.ts';
import { schedulesQuery } from '../api.ts';
import type { ScheduleListSearch } from '../search.ts';
import { useScheduleActions } from '../use-schedule-actions.ts';
import { actionsColumn, SCHEDULE_COLUMNS } from './schedule-columns.tsx';
import { ScheduleFilters } from './schedule-filters.tsx';

export function ScheduleList({ search, onSearch }: SearchProps<ScheduleListSearch>): ReactNode {
  const schedules = useQuery(schedulesQuery(search));
  const actions = useScheduleActions();
  const navigate = useNavigate();
  const canModify = useCan('schedules:modify');
  const isFiltered = Object.values(search).some((value) => value !== undefined);

  return (
    <Page title="Schedules" actions={<CreateButton>New schedule</CreateButton>}>
      <ScheduleFilters search={search} onSearch={onSearch} />
      {actions.failure && (
        <Notice tone="stopped" banner announce="alert">
          {actions.failure}
        </Notice>
      )}
      <PagedList
        label="Schedule list"
        query={schedules}
        idOf={byId}
        page={search.page}
        onPage={(page) => onSearch({ page })}
        empty={isFiltered ? <NoMatches /> : <NoSchedules />}
      >
        {(rows) => (
          <DataTable
            label="Schedules"
            columns={canModify ? [...SCHEDULE_COLUMNS, actionsColumn(actions)] : SCHEDULE_COLUMNS}
            rows={rows}
            idOf={byId}
            onOpen={({ id }) => void navigate({ to: '/schedules/$id', params: { id } })}
          />
        )}
      </PagedList>
    </Page>
  );
}

function CreateButton({ children }: { children: string }): ReactNode {
  const navigate = useNavigate();
  if (!useCan('schedules:create')) return null;
  return <NewButton onClick={() => void navigate({ to: '/schedules/new' })}>{children}</NewButton>;
}

function NoMatches(): ReactNode {
  return (
    <Empty
      icon={IconSearch}
      title="No schedules match"
      action={
        <ButtonLink to="/schedules" variant="default">
          Clear all filters
        </ButtonLink>
      }
    >
      Try fewer filters, or another part of the name.
    </Empty>
  );
}

function NoSchedules(): ReactNode {
  return (
    <Empty
      icon={IconCalendarTime}
      title="No schedules yet"
      action={<CreateButton>Create a schedule</CreateButton>}
    >
      A schedule runs an agent or a workflow at set times, retries it if it fails, and tells you
      when it needs you.
    </Empty>
  );
}
