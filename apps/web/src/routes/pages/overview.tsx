import { Navigate, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useCan } from '../../features/access/index.ts';
import { Overview } from '../../features/overview/index.ts';
import { NothingToOpen } from '../shell/dead-ends.tsx';
import { useNavigation } from '../shell/navigation.ts';
import { useSearchProps } from '../use-search-props.ts';

export function OverviewRoute(): ReactNode {
  const view = useSearchProps(useSearch({ from: '/app/' }));
  const first = useNavigation()[0]?.destinations[0];
  if (useCan('sessions:read')) return <Overview {...view} />;
  // Without sessions the overview would hold nothing, or nothing but the queue.
  return first ? <Navigate to={first.to} replace /> : <NothingToOpen />;
}
