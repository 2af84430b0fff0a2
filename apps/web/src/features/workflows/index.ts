export { workflowsQuery } from './api.ts';
export { WorkflowList } from './list/workflow-list.tsx';
export { RunPage } from './runs/run-page.tsx';
export { workflowRunSearchSchema, workflowSearchSchema } from './search.ts';
export { convertDraft, readDraft, toValueDraft, type ValueDraft } from './values/value-draft.ts';
export { ValueEditor } from './values/value-editor.tsx';
export { WorkflowPage } from './workflow-page.tsx';
