import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { ScheduleList } from '../../features/schedules/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function SchedulesRoute(): ReactNode {
  return <ScheduleList {...useSearchProps(useSearch({ from: '/app/schedules' }))} />;
}
