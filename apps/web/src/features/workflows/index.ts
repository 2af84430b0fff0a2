export { workflowsQuery } from './api.ts';
export { WorkflowList } from './list/workflow-list.tsx';
export { RunPage } from './runs/run-page.tsx';
export { workflowRunSearchSchema, workflowSearchSchema } from './search.ts';
export { WorkflowPage } from './workflow-page.tsx';
