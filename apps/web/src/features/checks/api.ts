import {
  LIMITS,
  type AddScenario,
  type CheckRun,
  type CheckRunDetail,
  type CreateSuite,
  type DraftScenario,
  type List,
  type ScenarioDraft,
  type Suite,
  type UpdateSuite,
} from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { path, request, requestAll } from '../../lib/api.ts';
import { optionsByName, type Option } from '../../lib/options.ts';
import { change, liveQuery, pageQuery, type Query } from '../../lib/queries.ts';
import { useCan } from '../access/index.ts';

export const SUITES = '/checks/suites';

export const suitesQuery: Query<Suite[]> = {
  queryKey: ['checks', SUITES],
  queryFn: () => requestAll<Suite>(SUITES, LIMITS.pageSize),
};

export function useSuiteOptions(): Option[] {
  return optionsByName(useQuery({ ...suitesQuery, enabled: useCan('checks:read') }).data);
}

export function suiteQuery(id: string): Query<Suite> {
  return liveQuery('checks', path`/checks/suites/${id}`);
}

export function runQuery(id: string): Query<CheckRunDetail> {
  return liveQuery('checks', path`/checks/runs/${id}`);
}

export function runsQuery(suiteId: string, page?: number): Query<List<CheckRun>> {
  return pageQuery('checks', '/checks/runs', { suiteId, page });
}

/** It fills a form, so it stays out of the topics that the live stream refreshes. */
export function draftQuery(body: DraftScenario): Query<ScenarioDraft> {
  return {
    queryKey: ['scenario-draft', body],
    queryFn: () => request('POST', '/checks/drafts', { body }),
    refetchOnWindowFocus: false,
    gcTime: 0,
  };
}

export function createSuite(body: CreateSuite): Promise<Suite> {
  return change('checks', 'POST', SUITES, body);
}

export function updateSuite(id: string, body: UpdateSuite): Promise<Suite> {
  return change('checks', 'PATCH', path`/checks/suites/${id}`, body);
}

export function addScenario(suiteId: string, body: AddScenario): Promise<Suite> {
  return change('checks', 'POST', path`/checks/suites/${suiteId}/scenarios`, body);
}

/** The list is read again only once the suite's page has been left. */
export async function deleteSuite(id: string): Promise<void> {
  await request('DELETE', path`/checks/suites/${id}`);
}

export function startRun(suiteId: string): Promise<CheckRun> {
  return change('checks', 'POST', path`/checks/suites/${suiteId}/runs`);
}

export function cancelRun(id: string): Promise<CheckRun> {
  return change('checks', 'POST', path`/checks/runs/${id}/cancel`);
}
