import type { CheckRun } from '@signalbox/contracts';
import { IconHistory } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { byId, DataTable, type Column } from '../../../ui/data-table.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { runsQuery } from '../api.ts';
import { lookOfRun } from '../looks.ts';
import { PassedCount, RunChanges } from '../run-badges.tsx';
import type { SuiteSearch } from '../search.ts';
import { StartedBy } from './started-by.tsx';

const COLUMNS: Column<CheckRun>[] = [
  {
    header: 'Started',
    cell: ({ id, suiteId, startedAt }) => (
      <TextLink to="/checks/$id" params={{ id: suiteId }} search={{ run: id }} fw={500}>
        <TimeAgo time={startedAt} />
      </TextLink>
    ),
  },
  { header: 'Result', cell: (run) => <StatusBadge {...lookOfRun(run)} /> },
  { header: 'Passed', kind: 'number', cell: (run) => <PassedCount run={run} /> },
  { header: 'Change', kind: 'main', secondary: true, cell: (run) => <RunChanges run={run} /> },
  { header: 'By', secondary: true, cell: (run) => <StartedBy run={run} /> },
  {
    header: 'Duration',
    kind: 'number',
    secondary: true,
    cell: ({ startedAt, endedAt }) => <Elapsed from={startedAt} to={endedAt} />,
  },
];

export function RunHistory(props: SearchProps<SuiteSearch> & { suiteId: string }): ReactNode {
  const { suiteId, search, onSearch } = props;

  return (
    <PagedList
      label="History"
      query={useQuery(runsQuery(suiteId, search.page))}
      idOf={byId}
      page={search.page}
      onPage={(page) => onSearch({ page })}
      empty={
        <Empty icon={IconHistory} title="No runs yet">
          Each run is kept here with its grid.
        </Empty>
      }
    >
      {(runs) => (
        <DataTable
          label="Runs"
          columns={COLUMNS}
          rows={runs}
          idOf={byId}
          onOpen={({ id }) => onSearch({ tab: undefined, run: id, page: undefined })}
        />
      )}
    </PagedList>
  );
}
