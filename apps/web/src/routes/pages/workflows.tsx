export { WorkflowList as WorkflowsRoute } from '../../features/workflows/index.ts';
