export { RunPage } from './runs/run-page.tsx';
export { workflowRunSearchSchema, workflowSearchSchema } from './search.ts';
export { WorkflowPage } from './workflow-page.tsx';
