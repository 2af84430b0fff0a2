import { Button } from '@mantine/core';
import type { WorkflowRunDetail } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { useStepKeys } from '../../../lib/use-shortcuts.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Page } from '../../../ui/page.tsx';
import { SplitView, useIsWide } from '../../../ui/split-view.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { useCan } from '../../access/index.ts';
import { runQuery } from '../api.ts';
import { describeStep } from '../describe-step.ts';
import { Diagram } from '../diagram/diagram.tsx';
import { isTerminal, toFlowStep } from '../flow.ts';
import { RUN_LOOKS, STEP_LOOKS } from '../looks.ts';
import type { WorkflowRunSearch } from '../search.ts';
import { useCatalog } from '../use-catalog.ts';
import { HiddenNotice } from './hidden-notice.tsx';
import { progressOf } from './progress.ts';
import { RunActions, RunFacts } from './run-header.tsx';
import { StepRunPanel, TerminalRunPanel } from './run-panels.tsx';

type ViewProps = SearchProps<WorkflowRunSearch>;

export function RunPage({ runId, ...view }: ViewProps & { runId: string }): ReactNode {
  const query = useQuery(runQuery(runId, useCan('sessions:read')));

  return <Loaded query={query}>{(run) => <RunView key={run.id} run={run} {...view} />}</Loaded>;
}

/** The selection follows the run until the user chooses a step. */
function RunView({ run, search, onSearch }: ViewProps & { run: WorkflowRunDetail }): ReactNode {
  const catalog = useCatalog();
  const isWide = useIsWide();
  const select = (step: string | undefined): void => onSearch({ step });

  const { steps, path, position } = progressOf(run);
  const chosen = run.steps.find(({ id }) => id === search.step)?.id;
  const selected = chosen ?? (isTerminal(search.step) ? search.step : position);
  const index = run.steps.findIndex(({ id }) => id === selected);
  const current = steps[index];
  useStepKeys(run.steps, index, ({ id }) => select(id));

  const diagramSteps = steps.map(({ step, state }) => ({
    ...toFlowStep(step, run.steps),
    name: step.name,
    summary: describeStep(step, catalog),
    status: STEP_LOOKS[state],
    isBypassed: state === 'SKIPPED' || state === 'NOT_REACHED',
  }));

  const isRequestInView = selected === position && (isWide || search.step !== undefined);

  return (
    <Page
      title={run.workflowName}
      parent={<TextLink to="/workflows">Workflows</TextLink>}
      status={<StatusBadge {...RUN_LOOKS[run.status]} />}
      actions={<RunActions run={run} />}
    >
      <RunFacts run={run} />
      {run.contentHidden && <HiddenNotice run={run} />}
      {run.error && (
        <Notice tone="stopped" banner announce="status">
          {run.error}
        </Notice>
      )}
      {run.status === 'PAUSED' && !isRequestInView && (
        <Notice
          tone="waiting"
          banner
          action={
            <Button size="compact-xs" variant="default" onClick={() => select(position)}>
              Show the request
            </Button>
          }
        >
          The run waits for a decision.
        </Notice>
      )}
      <SplitView
        emphasis="list"
        list={<Diagram steps={diagramSteps} path={path} selected={selected} onSelect={select} />}
        detail={
          current ? (
            <StepRunPanel key={selected} run={run} progress={current} />
          ) : (
            <TerminalRunPanel run={run} id={selected} isReached={selected === position} />
          )
        }
        isDetailOpen={search.step !== undefined}
        backLabel="Diagram"
        onBack={() => select(undefined)}
      />
    </Page>
  );
}
