import { Button } from '@mantine/core';
import type { Suite } from '@signalbox/contracts';
import { IconChecklist, IconPlayerPlay, IconPlayerStop } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount, plural } from '../../../lib/format.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { Empty } from '../../../ui/empty.tsx';
import { ButtonLink, TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Page } from '../../../ui/page.tsx';
import { ViewTabs } from '../../../ui/view-tabs.tsx';
import { useCan } from '../../access/index.ts';
import { cancelRun, startRun, suiteQuery } from '../api.ts';
import { RunHistory } from '../results/run-history.tsx';
import { RunResults } from '../results/run-results.tsx';
import { ScenarioList } from '../scenario/scenario-list.tsx';
import type { SuiteSearch } from '../search.ts';
import { UnmappedNotice } from './unmapped-notice.tsx';

type View = SearchProps<SuiteSearch>;

export function SuitePage({ id, ...view }: View & { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(suiteQuery(id))}>
      {(suite) => <Details key={id} suite={suite} {...view} />}
    </Loaded>
  );
}

function Details({ suite, ...view }: View & { suite: Suite }): ReactNode {
  const { id, name, scenarios, lastRun } = suite;
  const { tab = scenarios.length > 0 ? 'results' : 'scenarios' } = view.search;
  const running = lastRun?.status === 'RUNNING' ? lastRun : undefined;
  const canRun = useCan('checks:run');

  const start = useMutation({
    mutationFn: () => startRun(id),
    onSuccess: () => view.onSearch({ tab: undefined, run: undefined, cell: undefined }),
  });
  const cancel = useMutation({ mutationFn: cancelRun });
  const failure = running ? cancel.error : start.error;

  const runButton = running ? (
    <Button
      color="red"
      leftSection={<IconPlayerStop size={15} aria-hidden />}
      loading={cancel.isPending}
      onClick={() => cancel.mutate(running.id)}
    >
      Cancel the run
    </Button>
  ) : (
    <Button
      leftSection={<IconPlayerPlay size={15} aria-hidden />}
      loading={start.isPending}
      disabled={scenarios.length === 0}
      onClick={() => start.mutate()}
    >
      Run
    </Button>
  );

  return (
    <Page
      title={name}
      parent={<TextLink to="/checks">Checks</TextLink>}
      actions={
        <>
          <Links id={id} />
          {canRun && runButton}
        </>
      }
    >
      {failure && (
        <Notice tone="stopped" banner announce="alert">
          {failure.message}
        </Notice>
      )}
      <UnmappedNotice suite={suite} />
      <ViewTabs
        label="Views of the suite"
        value={tab}
        onChange={(chosen) => view.onSearch({ tab: chosen, page: undefined })}
        tabs={[
          { value: 'results', label: 'Results' },
          { value: 'scenarios', label: `Scenarios (${formatCount(scenarios.length)})` },
          { value: 'history', label: 'History' },
        ]}
      >
        {tab === 'results' && <ChosenRun suite={suite} {...view} />}
        {tab === 'scenarios' && <ScenarioList suite={suite} {...view} />}
        {tab === 'history' && <RunHistory suiteId={id} {...view} />}
      </ViewTabs>
    </Page>
  );
}

function Links({ id }: { id: string }): ReactNode {
  const canManage = useCan('checks:manage');
  const canSchedule = useCan('schedules:create');

  return (
    <>
      {canManage && (
        <ButtonLink to="/checks/$id/edit" params={{ id }} variant="default">
          Edit
        </ButtonLink>
      )}
      {canSchedule && (
        <ButtonLink to="/schedules/new" search={{ suite: id }} variant="default">
          Schedule
        </ButtonLink>
      )}
    </>
  );
}

function ChosenRun({ suite, ...view }: View & { suite: Suite }): ReactNode {
  const runId = view.search.run ?? suite.lastRun?.id;
  if (runId) return <RunResults id={runId} isLatest={runId === suite.lastRun?.id} {...view} />;

  return (
    <Empty icon={IconChecklist} title="Not run yet">
      A run fills a grid of {plural(suite.cellCount, 'cell')}. Each is a session of its own, under
      the usual gates and budgets.
    </Empty>
  );
}
