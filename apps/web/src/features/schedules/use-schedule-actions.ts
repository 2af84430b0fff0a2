import type { Schedule } from '@signalbox/contracts';
import { useMutation } from '@tanstack/react-query';
import { notify } from '../../ui/notify.ts';
import { runSchedule, updateSchedule } from './api.ts';

/** Each does the action, and gives the words that confirm it. */
const ACTIONS = {
  async run({ id, name }: Schedule): Promise<string> {
    const { status, reason } = await runSchedule(id);
    return status === 'SKIPPED' ? `Skipped ${name}. ${reason ?? ''}` : `Queued a run of ${name}`;
  },
  async pause({ id, name }: Schedule): Promise<string> {
    await updateSchedule(id, { enabled: false });
    return `Paused ${name}`;
  },
  async resume({ id, name }: Schedule): Promise<string> {
    await updateSchedule(id, { enabled: true });
    return `Resumed ${name}`;
  },
};

type Action = keyof typeof ACTIONS;

export interface ScheduleActions {
  perform: (action: Action, schedule: Schedule) => void;
  isPerforming: (action: Action, schedule: Schedule) => boolean;
  /** Why the latest action did not happen. */
  failure: string | null;
}

export function useScheduleActions(): ScheduleActions {
  const { mutate, isPending, variables, error } = useMutation({
    mutationFn: ({ action, schedule }: { action: Action; schedule: Schedule }) =>
      ACTIONS[action](schedule),
    onSuccess: notify,
  });

  return {
    perform: (action, schedule) => mutate({ action, schedule }),
    isPerforming: (action, { id }) =>
      isPending && variables.action === action && variables.schedule.id === id,
    failure: error && `Could not ${variables.action} ${variables.schedule.name}. ${error.message}`,
  };
}
