import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { SchedulePage } from '../../features/schedules/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function ScheduleRoute(): ReactNode {
  const { id } = useParams({ from: '/app/schedules/$id' });
  const view = useSearchProps(useSearch({ from: '/app/schedules/$id' }));
  return <SchedulePage id={id} {...view} />;
}
