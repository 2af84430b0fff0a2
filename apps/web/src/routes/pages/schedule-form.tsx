import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { EditSchedule } from '../../features/schedules/index.ts';

export { NewSchedule as NewScheduleRoute } from '../../features/schedules/index.ts';

export function EditScheduleRoute(): ReactNode {
  return <EditSchedule id={useParams({ from: '/app/schedules/$id/edit' }).id} />;
}
