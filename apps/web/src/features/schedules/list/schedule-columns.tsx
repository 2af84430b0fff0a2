import { ActionIcon, Group, Switch, Text, Tooltip } from '@mantine/core';
import type { Schedule } from '@signalbox/contracts';
import { IconPlayerPlay } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Absent, StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo, TimeUntil } from '../../../ui/time.tsx';
import { lookOfRun } from '../looks.ts';
import { OutcomeStrip } from '../outcome-strip.tsx';
import { ScheduleBadges } from '../schedule-badges.tsx';
import { TargetLink } from '../target.tsx';
import type { ScheduleActions } from '../use-schedule-actions.ts';

export const SCHEDULE_COLUMNS: Column<Schedule>[] = [
  { header: 'Name', kind: 'main', cell: (schedule) => <Name schedule={schedule} /> },
  { header: 'When', secondary: true, cell: (schedule) => <Timing schedule={schedule} /> },
  { header: 'Recent runs', cell: ({ recentRuns }) => <OutcomeStrip runs={recentRuns} /> },
  { header: 'Last run', secondary: true, cell: (schedule) => <LastRun schedule={schedule} /> },
  { header: 'Next run', secondary: true, cell: (schedule) => <NextRun schedule={schedule} /> },
];

export function actionsColumn(actions: ScheduleActions): Column<Schedule> {
  return {
    header: 'Actions',
    kind: 'actions',
    cell: (schedule) => <RowActions schedule={schedule} actions={actions} />,
  };
}

interface CellProps {
  schedule: Schedule;
}

function Name({ schedule }: CellProps): ReactNode {
  return (
    <>
      <Group gap="2px 8px">
        <TextLink to="/schedules/$id" params={{ id: schedule.id }} fw={500} truncate>
          {schedule.name}
        </TextLink>
        <ScheduleBadges schedule={schedule} />
      </Group>
      <Text size="xs" c="dimmed" truncate>
        {humanize(schedule.targetType)} · <TargetLink schedule={schedule} />
      </Text>
    </>
  );
}

function Timing({ schedule }: CellProps): ReactNode {
  const { cronDescription, cronExpression, timezone } = schedule;

  return (
    <>
      <Text truncate maw="20vw" title={cronDescription}>
        {cronDescription}
      </Text>
      <Text size="xs" c="dimmed" truncate maw="20vw">
        <code>{cronExpression}</code> · {timezone}
      </Text>
    </>
  );
}

function LastRun({ schedule }: CellProps): ReactNode {
  const [latest] = schedule.recentRuns;
  if (!latest) return <Absent />;

  return (
    <Group gap="xs" wrap="nowrap">
      <StatusBadge {...lookOfRun(latest)} />
      <Text span c="dimmed">
        <TimeAgo time={latest.dueAt} />
      </Text>
    </Group>
  );
}

function NextRun({ schedule: { nextDueAt } }: CellProps): ReactNode {
  return nextDueAt ? <TimeUntil time={nextDueAt} /> : <Absent />;
}

function RowActions({ schedule, actions }: CellProps & { actions: ScheduleActions }): ReactNode {
  return (
    <Group gap="xs" wrap="nowrap">
      <Tooltip label="Run now">
        <ActionIcon
          aria-label={`Run ${schedule.name} now`}
          loading={actions.isPerforming('run', schedule)}
          onClick={() => actions.perform('run', schedule)}
        >
          <IconPlayerPlay size={15} aria-hidden />
        </ActionIcon>
      </Tooltip>
      <Switch
        size="xs"
        aria-label={`${schedule.name} is active`}
        checked={schedule.enabled}
        onChange={() => actions.perform(schedule.enabled ? 'pause' : 'resume', schedule)}
        // A click that reached the row would open it.
        wrapperProps={{ onClick: (event) => event.stopPropagation() }}
      />
    </Group>
  );
}
