import { Button, Text } from '@mantine/core';
import type { LiveSessions, SessionView } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { optionsOfEnum } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Elapsed } from '../../../ui/time.tsx';
import { Labels, useCan } from '../../access/index.ts';
import {
  describeCost,
  describeTokens,
  FigureText,
  SessionTitle,
  TerminateDialog,
  titleOfSession,
} from '../../ledger/index.ts';
import { liveSessionsQuery } from '../api.ts';
import { Choice } from '../choice.tsx';
import { Panel } from '../panel.tsx';
import { RANKINGS, type OverviewSearch } from '../search.ts';
import { RowLabel, Rows } from './rows.tsx';

type Running = SessionView & Partial<Pick<LiveSessions['longest'][number], 'runningSince'>>;

export function RunningPanel({ search, onSearch }: SearchProps<OverviewSearch>): ReactNode {
  const { running: ranking = 'costliest' } = search;
  const live = useQuery(liveSessionsQuery);
  const count = live.data?.running ?? 0;
  // The dialog is kept here, because its row may drop out of the ranking while it is open.
  const [terminating, setTerminating] = useState<SessionView | null>(null);

  const actions = (
    <>
      {count > 0 && (
        <Choice
          label="Order of the running sessions"
          options={optionsOfEnum(RANKINGS)}
          value={ranking}
          onChange={(running) => onSearch({ running })}
        />
      )}
      <TextLink to="/sessions" search={{ status: count > 0 ? 'RUNNING' : undefined }}>
        View all
      </TextLink>
    </>
  );

  return (
    <Panel title="Running now" count={count} tone="active" actions={actions}>
      <Loaded query={live}>
        {(ranked) => (
          <Rows<Running> key={ranking} items={ranked[ranking]} allClear="No session is running.">
            {(session) => <RunningSession session={session} onTerminate={setTerminating} />}
          </Rows>
        )}
      </Loaded>
      {terminating && (
        <TerminateDialog session={terminating} onClose={() => setTerminating(null)} />
      )}
    </Panel>
  );
}

interface RunningSessionProps {
  session: Running;
  onTerminate: (session: SessionView) => void;
}

function RunningSession({ session, onTerminate }: RunningSessionProps): ReactNode {
  const { id, agentName, modelCalls, runningSince } = session;
  const title = titleOfSession(session);
  const canTerminate = useCan('sessions:terminate');
  const cost = <FigureText figure={describeCost(session)} />;

  return (
    <>
      <RowLabel
        name={
          <TextLink to="/sessions/$id" params={{ id }} c={session.withheld ? 'dimmed' : undefined}>
            <SessionTitle session={session} />
          </TextLink>
        }
        detail={
          <>
            {agentName} · {plural(modelCalls, 'model call')}{' '}
            {!session.withheld && <Labels labels={session.labels} />}
          </>
        }
      />
      <div data-kind="number">
        <Text ta="right">{runningSince ? <Elapsed from={runningSince} /> : cost}</Text>
        <Text size="xs" c="dimmed" ta="right" visibleFrom="xs">
          {runningSince ? cost : `${describeTokens(session).text} tokens`}
        </Text>
      </div>
      {canTerminate && (
        <Button
          variant="default"
          flex="none"
          aria-label={`Terminate ${title}`}
          onClick={() => onTerminate(session)}
        >
          Terminate
        </Button>
      )}
    </>
  );
}
