import { Text } from '@mantine/core';
import { RUN_STATUSES, type Workflow, type WorkflowRun } from '@signalbox/contracts';
import { IconPlayerPlay } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { apiUrl } from '../../../lib/api.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { byId, DataTable, type Column } from '../../../ui/data-table.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { Absent, StatusBadge } from '../../../ui/status-badge.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import { HiddenReason } from '../../ledger/index.ts';
import { runsQuery } from '../api.ts';
import { RUN_LOOKS } from '../looks.ts';
import type { WorkflowSearch } from '../search.ts';
import { isLiveRun } from './progress.ts';

const STATUSES = RUN_STATUSES.map((value) => ({ value, label: RUN_LOOKS[value].label }));

export function RunHistory(props: SearchProps<WorkflowSearch> & { workflow: Workflow }): ReactNode {
  const { workflow, search, onSearch } = props;
  const canReadSessions = useCan('sessions:read');
  const runs = useQuery(runsQuery(workflow.id, search, canReadSessions));
  const navigate = useNavigate();

  const columns: Column<WorkflowRun>[] = [
    {
      header: 'Started',
      cell: ({ id, createdAt }) => (
        <TextLink to="/workflows/runs/$runId" params={{ runId: id }} fw={500}>
          <TimeAgo time={createdAt} />
        </TextLink>
      ),
    },
    { header: 'Status', cell: ({ status }) => <StatusBadge {...RUN_LOOKS[status]} /> },
    {
      header: 'Details',
      kind: 'main',
      secondary: true,
      cell: (run) =>
        run.status === 'FAILED' && run.error === null ? (
          <Text span c="dimmed">
            <HiddenReason sessionId={run.sessionId} isInScope={canReadSessions} />
          </Text>
        ) : (
          <Absent>{run.error ?? describePlace(run, workflow)}</Absent>
        ),
    },
    { header: 'Version', kind: 'number', secondary: true, cell: (run) => run.workflowVersion },
    {
      header: 'Duration',
      kind: 'number',
      cell: (run) => <Elapsed from={run.createdAt} to={isLiveRun(run) ? null : run.updatedAt} />,
    },
  ];

  return (
    <>
      <Toolbar>
        <ChoiceFilter
          label="Status"
          options={STATUSES}
          value={search.status}
          onChange={(status) => onSearch({ status, page: undefined })}
        />
      </Toolbar>
      <PagedList
        label="Run history"
        query={runs}
        idOf={byId}
        page={search.page}
        onPage={(page) => onSearch({ page })}
        empty={<NoRuns workflowId={workflow.id} isFiltered={search.status !== undefined} />}
      >
        {(rows) => (
          <DataTable
            label="Runs"
            columns={columns}
            rows={rows}
            idOf={byId}
            onOpen={({ id }) =>
              void navigate({ to: '/workflows/runs/$runId', params: { runId: id } })
            }
          />
        )}
      </PagedList>
    </>
  );
}

/** A step is named only for a run of the present version, since steps may have moved. */
function describePlace(run: WorkflowRun, { version, steps }: Workflow): string {
  if (!isLiveRun(run)) return '';
  const step = steps.find(({ stepOrder }) => stepOrder === run.currentStepOrder);
  return step && run.workflowVersion === version
    ? `At ${step.name}`
    : `At step ${run.currentStepOrder}`;
}

function NoRuns({
  workflowId,
  isFiltered,
}: {
  workflowId: string;
  isFiltered: boolean;
}): ReactNode {
  const canRun = useCan('workflows:run');

  if (isFiltered) {
    return (
      <Empty icon={IconPlayerPlay} title="No run has this status">
        Clear the filter to see the others.
      </Empty>
    );
  }

  const snippet = [
    `curl ${location.origin}${apiUrl(`/workflows/${workflowId}/run`)}`,
    '-H "Authorization: Bearer $SIGNALBOX_KEY"',
    `--json '{"input": "Hello"}'`,
  ].join(' \\\n  ');

  return (
    <Empty icon={IconPlayerPlay} title="No runs yet" snippet={canRun ? snippet : undefined}>
      The runs that you may see appear here, whether they were started on this page or by the API.
    </Empty>
  );
}
