import { Box } from '@mantine/core';
import { workflowIdOf, type SessionView, type SessionEvent } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { CopyableId } from '../../../ui/copy-button.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Absent } from '../../../ui/status-badge.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { Labels, useCan } from '../../access/index.ts';
import { AgentLink } from '../agent-link.tsx';
import { FigureText } from '../figure-text.tsx';
import { KeptUntilFact } from '../retention/kept-until-fact.tsx';
import { ORIGIN_NAMES } from '../statuses.tsx';
import { ParentFact } from '../teams/parent-fact.tsx';
import { describeCost, describeTokens } from '../totals.ts';
import { startsOwnRun } from '../transcript/workflow-steps.ts';
import { InstructionsFact } from './instructions-fact.tsx';
import { SessionUser } from './session-user.tsx';

interface SessionFactsProps {
  session: SessionView;
  events: readonly SessionEvent[];
}

export function SessionFacts({ session, events }: SessionFactsProps): ReactNode {
  const isWorkflow = workflowIdOf(session.agentId) !== null;
  const hasDelegated = events.some(({ type }) => type === 'delegation.started');

  return (
    <Box px="var(--gutter)" pt="sm" pb={6}>
      <Facts layout="strip">
        <Fact label={isWorkflow ? 'Workflow' : 'Agent'}>
          <AgentLink session={session} />
        </Fact>
        <InstructionsFact events={events} ownAgentId={session.agentId} />
        {isWorkflow && !session.withheld && <DiagramFact events={events} />}
        {session.parentSessionId !== null && <ParentFact id={session.parentSessionId} />}
        <Fact label="User">
          <SessionUser session={session} />
        </Fact>
        <Fact label="Origin" secondary>
          {ORIGIN_NAMES[session.origin]}
        </Fact>
        <ScheduleFact session={session} />
        <Fact label="Started">
          <TimeAgo time={session.startedAt} />
        </Fact>
        {session.endedAt && (
          <Fact label="Ended" secondary>
            <TimeAgo time={session.endedAt} />
          </Fact>
        )}
        <Fact label="Duration">
          <Elapsed from={session.startedAt} to={session.endedAt} />
        </Fact>
        <Fact label="Turns" secondary>
          {formatCount(session.turns)}
        </Fact>
        <Fact label="Tokens">
          <FigureText figure={describeTokens(session)} />
        </Fact>
        <Fact label={hasDelegated ? 'Cost with members' : 'Cost'}>
          <FigureText figure={describeCost(session)} />
        </Fact>
        {session.labels.length > 0 && (
          <Fact label="Labels">
            <Labels labels={session.labels} />
          </Fact>
        )}
        {session.endedAt && <KeptUntilFact id={session.id} endedAt={session.endedAt} />}
        <Fact label="Session">
          <CopyableId label="session id" text={session.id} />
        </Fact>
      </Facts>
    </Box>
  );
}

function DiagramFact({ events }: { events: readonly SessionEvent[] }): ReactNode {
  const runId = events.find(startsOwnRun)?.data.runId;
  if (!useCan('workflows:read')) return null;

  return (
    <Fact label="Run">
      {runId ? (
        <TextLink to="/workflows/runs/$runId" params={{ runId }}>
          Open the diagram
        </TextLink>
      ) : (
        <Absent />
      )}
    </Fact>
  );
}

function ScheduleFact({ session }: { session: SessionView }): ReactNode {
  const { scheduleId, scheduleRunId } = session;
  if (!useCan('schedules:read') || scheduleId === null || scheduleRunId === null) return null;

  return (
    <Fact label="Schedule">
      <TextLink to="/schedules/$id" params={{ id: scheduleId }}>
        Open the schedule
      </TextLink>
      {' · '}
      <TextLink to="/schedule-runs" search={{ scheduleRunId }}>
        This run
      </TextLink>
    </Fact>
  );
}
