import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { HistoryPage } from '../../features/schedules/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function ScheduleHistoryRoute(): ReactNode {
  return <HistoryPage {...useSearchProps(useSearch({ from: '/app/schedule-runs' }))} />;
}
