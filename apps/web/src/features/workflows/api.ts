import type {
  CreateWorkflow,
  List,
  QueuedWorkflowRun,
  ResumedWorkflowRun,
  ResumeWorkflow,
  StartWorkflow,
  Workflow,
  WorkflowRun,
  WorkflowRunDetail,
} from '@signalbox/contracts';
import { path } from '../../lib/api.ts';
import { change, liveQuery, pageQuery, resourcesQuery, type Query } from '../../lib/queries.ts';
import { isLiveRun } from './runs/progress.ts';
import type { WorkflowSearch } from './search.ts';

export const workflowsQuery: Query<Workflow[]> = resourcesQuery('/workflows');

const POLL_MS = 1000;

export function runsQuery(
  id: string,
  { status, page }: WorkflowSearch,
  hearsOfSessions: boolean,
): Query<List<WorkflowRun>> {
  const topic = hearsOfSessions ? 'sessions' : 'approvals';
  return {
    ...pageQuery<WorkflowRun>(topic, path`/workflows/${id}/runs`, { status, page }),
    refetchInterval: ({ state }) => !hearsOfSessions && pollFor(state.data?.content ?? []),
  };
}

export function runQuery(runId: string, hearsOfSessions: boolean): Query<WorkflowRunDetail> {
  const topic = hearsOfSessions ? 'sessions' : 'approvals';
  return {
    ...liveQuery<WorkflowRunDetail>(topic, path`/workflows/runs/${runId}`),
    refetchInterval: ({ state }) => !hearsOfSessions && pollFor(state.data ? [state.data] : []),
  };
}

/** A reviewer's live stream tells only of requests, so between them a run has to be polled. */
function pollFor(runs: WorkflowRun[]): number | false {
  return runs.some((run) => isLiveRun(run) && run.approvalIds.length === 0) && POLL_MS;
}

export function createWorkflow(body: CreateWorkflow): Promise<Workflow> {
  return change('resources', 'POST', '/workflows', body);
}

/** Refused if someone has saved since `version`. */
export function updateWorkflow(
  { id, version }: Pick<Workflow, 'id' | 'version'>,
  body: CreateWorkflow,
): Promise<Workflow> {
  return change('resources', 'PATCH', path`/workflows/${id}`, { ...body, version });
}

export function cloneWorkflow(id: string): Promise<Workflow> {
  return change('resources', 'POST', path`/workflows/${id}/clone`);
}

export function startRun(id: string, body: StartWorkflow): Promise<QueuedWorkflowRun> {
  return change('sessions', 'POST', path`/workflows/${id}/run`, body);
}

export function resumeRun(runId: string, body: ResumeWorkflow): Promise<ResumedWorkflowRun> {
  return change('sessions', 'POST', path`/workflows/runs/${runId}/resume`, body);
}
