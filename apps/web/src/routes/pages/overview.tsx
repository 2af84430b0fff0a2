import { Navigate, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useCan } from '../../features/access/index.ts';
import { Overview } from '../../features/overview/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function OverviewRoute(): ReactNode {
  const view = useSearchProps(useSearch({ from: '/app/' }));
  // A reviewer's overview would hold nothing but the queue.
  return useCan('sessions:read') ? <Overview {...view} /> : <Navigate to="/approvals" replace />;
}
