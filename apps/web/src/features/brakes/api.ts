import type { Budget, EmergencyStopState, PulledStop, Terminate } from '@signalbox/contracts';
import { change, liveQuery, resourcesQuery, type Query } from '../../lib/queries.ts';

export const emergencyStopQuery: Query<EmergencyStopState> = liveQuery(
  'resources',
  '/emergency-stop',
);

export function pullStop(body: Terminate): Promise<PulledStop> {
  return change('resources', 'POST', '/emergency-stop', body);
}

export function liftStop(): Promise<EmergencyStopState> {
  return change('resources', 'DELETE', '/emergency-stop');
}

export const budgetsQuery: Query<Budget[]> = {
  ...resourcesQuery<Budget>('/budgets'),
  // Spending and the start of a new period are not announced on the live stream.
  staleTime: 0,
  refetchInterval: 15_000,
};
