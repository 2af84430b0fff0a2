import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { Workflow, WorkflowRunDetail } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { CopyableId } from '../../../ui/copy-button.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { ButtonLink, TextLink } from '../../../ui/link.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import { sessionQuery, TerminateButton } from '../../ledger/index.ts';
import { workflowsQuery } from '../api.ts';
import { isLiveRun } from './progress.ts';
import { RunDialog } from './run-dialog.tsx';

export function RunActions({ run }: { run: WorkflowRunDetail }): ReactNode {
  const canRun = useCan('workflows:run');
  const canTerminate = useCan('sessions:terminate');
  const canReadSessions = useCan('sessions:read');
  const isLive = isLiveRun(run);
  const workflow = useWorkflowOf(run);
  const { data: session } = useQuery({
    ...sessionQuery(run.sessionId),
    enabled: canTerminate && isLive,
  });
  const [isStarting, { open, close }] = useDisclosure();

  return (
    <>
      {canReadSessions && (
        <ButtonLink to="/sessions/$id" params={{ id: run.sessionId }} variant="default">
          Open the session
        </ButtonLink>
      )}
      {canRun && workflow && !isLive && (
        <Button variant="default" onClick={open}>
          Run again
        </Button>
      )}
      {session && isLive && <TerminateButton session={session} />}
      {workflow && isStarting && (
        <RunDialog workflow={workflow} input={run.input} onClose={close} />
      )}
    </>
  );
}

export function RunFacts({ run }: { run: WorkflowRunDetail }): ReactNode {
  const workflow = useWorkflowOf(run);

  return (
    <Toolbar>
      <Facts layout="strip">
        <Fact label="Started">
          <TimeAgo time={run.createdAt} />
        </Fact>
        <Fact label="Duration">
          <Elapsed from={run.createdAt} to={isLiveRun(run) ? null : run.updatedAt} />
        </Fact>
        <Fact label="Version" secondary>
          {run.workflowVersion}
          {workflow && workflow.version > run.workflowVersion && ', since changed'}
        </Fact>
        <Fact label="Run id" secondary>
          <CopyableId label="run id" text={run.id} />
        </Fact>
        {workflow && (
          <Fact label="Workflow">
            <TextLink to="/workflows/$id" params={{ id: workflow.id }}>
              Steps
            </TextLink>
            {' · '}
            <TextLink to="/workflows/$id" params={{ id: workflow.id }} search={{ view: 'runs' }}>
              All runs
            </TextLink>
          </Fact>
        )}
      </Facts>
    </Toolbar>
  );
}

/** A run outlasts its workflow. */
function useWorkflowOf({ workflowId }: WorkflowRunDetail): Workflow | undefined {
  return useQuery(workflowsQuery).data?.find(({ id }) => id === workflowId);
}
