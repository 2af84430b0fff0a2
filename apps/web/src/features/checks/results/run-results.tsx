import { Anchor, Divider, Group, Progress, SegmentedControl } from '@mantine/core';
import type { CheckRunDetail } from '@signalbox/contracts';
import { IconFilterOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { Empty } from '../../../ui/empty.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { runQuery } from '../api.ts';
import { lookOfRun } from '../looks.ts';
import { PassedCount, RunChanges } from '../run-badges.tsx';
import type { SuiteSearch } from '../search.ts';
import { formatRate } from '../wording.ts';
import { arrange } from './arrange.ts';
import { CellPanel } from './cell-panel.tsx';
import { ResultGrid } from './result-grid.tsx';
import { StartedBy } from './started-by.tsx';

const FILTERS = [
  { value: 'all', label: 'All' },
  { value: 'failing', label: 'Failing' },
  { value: 'changed', label: 'Changed' },
];

interface RunResultsProps extends SearchProps<SuiteSearch> {
  id: string;
  isLatest: boolean;
}

export function RunResults({ id, isLatest, ...view }: RunResultsProps): ReactNode {
  const showLatest = (
    <Anchor component="button" onClick={() => view.onSearch({ run: undefined, cell: undefined })}>
      Show the latest
    </Anchor>
  );

  return (
    <>
      {!isLatest && (
        <Notice tone="neutral" banner action={showLatest}>
          This is an earlier run.
        </Notice>
      )}
      <Loaded query={useQuery(runQuery(id))}>{(run) => <Results run={run} {...view} />}</Loaded>
    </>
  );
}

function Results(props: SearchProps<SuiteSearch> & { run: CheckRunDetail }): ReactNode {
  const { run, search, onSearch } = props;
  const grid = arrange(run.cells, search.only);
  const opened = run.cells.find(({ id }) => id === search.cell);
  const { total, passed, failed, errors } = run.counts;

  return (
    <>
      <Group justify="space-between" px="var(--gutter)" py="xs">
        <RunFacts run={run} />
        <SegmentedControl
          aria-label="Scenarios to show"
          size="xs"
          data={FILTERS}
          value={search.only ?? 'all'}
          onChange={(only) =>
            onSearch({ only: only === 'failing' || only === 'changed' ? only : undefined })
          }
        />
      </Group>
      {run.status === 'RUNNING' ? (
        <Progress
          aria-label="Cells that have ended"
          size={2}
          radius={0}
          value={(100 * (passed + failed + errors)) / total}
        />
      ) : (
        <Divider />
      )}
      <ScrollRegion label="Grid">
        {grid.rows.length > 0 ? (
          <ResultGrid
            grid={grid}
            isFirstRun={run.previousRunId === null}
            selected={search.cell}
            // With its run, so that the address still leads to the cell after the next one.
            onSelect={(cell) => onSearch({ run: run.id, cell })}
          />
        ) : (
          <Empty icon={IconFilterOff} title="No such scenario">
            {search.only === 'changed' ? 'No cell has regressed or been fixed.' : 'No cell failed.'}
          </Empty>
        )}
      </ScrollRegion>
      {opened && (
        <CellPanel run={run} cell={opened} onClose={() => onSearch({ cell: undefined })} />
      )}
    </>
  );
}

function RunFacts({ run }: { run: CheckRunDetail }): ReactNode {
  return (
    <Facts layout="strip">
      <Fact label="Result">
        <StatusBadge {...lookOfRun(run)} />
      </Fact>
      <Fact label="Passed">
        <PassedCount run={run} />
        {run.passRate !== null && ` (${formatRate(run.passRate)})`}
      </Fact>
      <Fact label="Threshold" secondary>
        {run.threshold}%
      </Fact>
      <Fact label="Change">
        <RunChanges run={run} />
      </Fact>
      <Fact label="Started" secondary>
        <TimeAgo time={run.startedAt} />
      </Fact>
      <Fact label="By" secondary>
        <StartedBy run={run} />
      </Fact>
      <Fact label="Duration" secondary>
        <Elapsed from={run.startedAt} to={run.endedAt} />
      </Fact>
    </Facts>
  );
}
