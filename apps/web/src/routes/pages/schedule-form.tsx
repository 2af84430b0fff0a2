import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { EditSchedule, NewSchedule } from '../../features/schedules/index.ts';

export function NewScheduleRoute(): ReactNode {
  return <NewSchedule suiteId={useSearch({ from: '/app/schedules/new' }).suite} />;
}

export function EditScheduleRoute(): ReactNode {
  return <EditSchedule id={useParams({ from: '/app/schedules/$id/edit' }).id} />;
}
