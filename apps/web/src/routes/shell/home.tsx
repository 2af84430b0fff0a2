import { useQuery } from '@tanstack/react-query';
import { Navigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useCan } from '../../features/access/index.ts';
import { agentsQuery } from '../../features/agents/index.ts';
import { pendingCountQuery } from '../../features/approvals/index.ts';
import { providersQuery } from '../../features/models/index.ts';
import { Loading } from '../../ui/loaded.tsx';

/** Leads to the first useful page: what waits for a decision, the next step of set-up, or sessions. */
export function Home(): ReactNode {
  const canReview = useCan('approvals:review');
  const canReadSessions = useCan('sessions:read');
  const pending = useQuery({ ...pendingCountQuery, enabled: canReview });
  const providers = useQuery({ ...providersQuery, enabled: useCan('models:manage') });
  const agents = useQuery({ ...agentsQuery, enabled: useCan('agents:manage') });

  if (pending.isLoading || providers.isLoading || agents.isLoading) return <Loading />;

  if (canReview && (!canReadSessions || (pending.data?.totalElements ?? 0) > 0)) {
    return <Navigate to="/approvals" replace />;
  }
  if (agents.isEnabled && agents.data?.length === 0) {
    return <Navigate to={providers.data?.length === 0 ? '/providers' : '/agents'} replace />;
  }
  return <Navigate to={canReadSessions ? '/sessions' : '/agents'} replace />;
}
