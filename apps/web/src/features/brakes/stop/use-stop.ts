import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../access/index.ts';
import { emergencyStopQuery } from '../api.ts';

export function useIsStopped(): boolean {
  return useQuery(emergencyStopQuery).data?.active ?? false;
}

/** Also while the state is unknown: pulling twice does no harm, but a missing button would. */
export function useCanPullStop(): boolean {
  const isStopped = useIsStopped();
  return useCan('sessions:terminate') && !isStopped;
}
