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
import type { WorkflowSearch } from './search.ts';

export const workflowsQuery: Query<Workflow[]> = resourcesQuery('/workflows');

export function runsQuery(id: string, { status, page }: WorkflowSearch): Query<List<WorkflowRun>> {
  return pageQuery('sessions', path`/workflows/${id}/runs`, { status, page });
}

export function runQuery(runId: string): Query<WorkflowRunDetail> {
  return liveQuery('sessions', path`/workflows/runs/${runId}`);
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
