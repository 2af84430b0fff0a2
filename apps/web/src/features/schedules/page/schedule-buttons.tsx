import { Button } from '@mantine/core';
import type { Schedule } from '@signalbox/contracts';
import { IconPlayerPlay } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { ButtonLink } from '../../../ui/link.tsx';
import { useCan } from '../../access/index.ts';
import { deleteSchedule } from '../api.ts';
import type { ScheduleActions } from '../use-schedule-actions.ts';

interface ScheduleButtonsProps {
  schedule: Schedule;
  actions: ScheduleActions;
}

export function ScheduleButtons({ schedule, actions }: ScheduleButtonsProps): ReactNode {
  const canModify = useCan('schedules:modify');
  const canDelete = useCan('schedules:delete');
  const toggle = schedule.enabled ? 'pause' : 'resume';

  return (
    <>
      {canDelete && (
        <DestroyButton
          name={schedule.name}
          consequence="It fires no more. A run that is under way finishes, and the history stays."
          destroy={() => deleteSchedule(schedule.id)}
        />
      )}
      {canModify && (
        <>
          <ButtonLink to="/schedules/$id/edit" params={{ id: schedule.id }} variant="default">
            Edit
          </ButtonLink>
          <Button variant="default" onClick={() => actions.perform(toggle, schedule)}>
            {schedule.enabled ? 'Pause' : 'Resume'}
          </Button>
          <Button
            leftSection={<IconPlayerPlay size={15} aria-hidden />}
            loading={actions.isPerforming('run', schedule)}
            onClick={() => actions.perform('run', schedule)}
          >
            Run now
          </Button>
        </>
      )}
    </>
  );
}
