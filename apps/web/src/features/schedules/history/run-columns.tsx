import { Text } from '@mantine/core';
import { IconCornerDownRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatCount, formatDuration, formatUsd } from '../../../lib/format.ts';
import { shorten } from '../../../ui/copy-button.tsx';
import type { Column } from '../../../ui/data-table.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Absent, Tags } from '../../../ui/status-badge.tsx';
import { Elapsed } from '../../../ui/time.tsx';
import { ZonedTime } from '../zoned-time.tsx';
import type { AttemptRow } from './group-attempts.ts';
import { RunOutcome } from './run-outcome.tsx';
import classes from './runs.module.css';

const SCHEDULE_COLUMN: Column<AttemptRow> = {
  header: 'Schedule',
  secondary: true,
  cell: (run) => !run.isEarlier && <ScheduleName run={run} />,
};

interface ColumnOptions {
  zone: string;
  /** The runs are of several schedules. */
  namesSchedule: boolean;
}

export function runColumns({ zone, namesSchedule }: ColumnOptions): Column<AttemptRow>[] {
  return [
    ...(namesSchedule ? [SCHEDULE_COLUMN] : []),
    { header: 'Due', cell: (run) => <Due run={run} zone={zone} namesSchedule={namesSchedule} /> },
    { header: 'Started', secondary: true, cell: (run) => <Started run={run} zone={zone} /> },
    { header: 'Outcome', kind: 'main', cell: (run) => <RunOutcome run={run} zone={zone} /> },
    { header: 'Attempt', kind: 'number', secondary: true, cell: (run) => <Attempt run={run} /> },
    { header: 'Duration', kind: 'number', secondary: true, cell: (run) => <Duration run={run} /> },
    {
      header: 'Tokens',
      kind: 'number',
      secondary: true,
      cell: ({ tokens }) => (tokens === null ? <Absent /> : formatCount(tokens)),
    },
    {
      header: 'Cost',
      kind: 'number',
      secondary: true,
      cell: ({ costUsd }) => (costUsd === null ? <Absent /> : formatUsd(costUsd)),
    },
    { header: 'Session', cell: (run) => <SessionLink run={run} /> },
  ];
}

interface CellProps {
  run: AttemptRow;
}

function ScheduleName({ run }: CellProps): ReactNode {
  return (
    <div className={classes.schedule}>
      <TextLink
        to="/schedules/$id"
        params={{ id: run.scheduleId }}
        className={classes.name}
        truncate
      >
        <span title={run.scheduleName}>{run.scheduleName}</span>
      </TextLink>
      {run.scheduleDeleted && <Tags values={['Deleted']} />}
    </div>
  );
}

function Due({ run, zone, namesSchedule }: CellProps & ColumnOptions): ReactNode {
  if (run.isEarlier) {
    return (
      <span className={classes.earlier}>
        <IconCornerDownRight size={13} aria-hidden />
        Earlier attempt
      </span>
    );
  }

  return (
    <div className={classes.due}>
      {namesSchedule && (
        <div className={classes.onPhone}>
          <ScheduleName run={run} />
        </div>
      )}
      <ZonedTime time={run.dueAt} zone={zone} format="moment" />
      {run.manual && <Tags values={['Manual']} />}
    </div>
  );
}

function Started({ run: { dueAt, firedAt }, zone }: CellProps & { zone: string }): ReactNode {
  if (firedAt === null) return <Absent />;

  return (
    <>
      <ZonedTime time={firedAt} zone={zone} format="clock" />{' '}
      <Text span size="xs" c="dimmed" title="After it was due">
        +{formatDuration(Date.parse(firedAt) - Date.parse(dueAt))}
      </Text>
    </>
  );
}

function Attempt({ run }: CellProps): ReactNode {
  const { attempt, firedAt, scheduleId, scheduleRunId } = run;
  if (attempt === 1 && firedAt === null) return <Absent />;

  return (
    <TextLink
      to="/schedule-runs"
      search={{ scheduleId, scheduleRunId }}
      className={classes.attempt}
      aria-label={`Attempt ${attempt}: show all attempts of this run`}
    >
      <span title="Show all attempts of this run">{attempt}</span>
    </TextLink>
  );
}

function Duration({ run: { status, firedAt, durationMs } }: CellProps): ReactNode {
  if (durationMs !== null) return formatDuration(durationMs);
  return status === 'RUNNING' && firedAt !== null ? <Elapsed from={firedAt} /> : <Absent />;
}

function SessionLink({ run: { sessionId, checkRunId } }: CellProps): ReactNode {
  if (checkRunId) {
    return (
      <TextLink to="/checks/runs/$runId" params={{ runId: checkRunId }}>
        Results
      </TextLink>
    );
  }
  if (sessionId === null) return <Absent />;
  const shortId = shorten(sessionId);

  return (
    <TextLink to="/sessions/$id" params={{ id: sessionId }} aria-label={`Session ${shortId}`}>
      <code>{shortId}</code>
    </TextLink>
  );
}
