export { WorkflowRow } from './definitions/workflow.entity.ts';
export { WorkflowsService } from './definitions/workflows.service.ts';
export { WorkflowStarter } from './runs/workflow-starter.ts';
export { WorkflowsModule } from './workflows.module.ts';
