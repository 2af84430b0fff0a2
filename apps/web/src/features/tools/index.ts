export { toolsQuery, useBuiltInTools } from './api.ts';
export { HeaderFields } from './form/header-fields.tsx';
export { checkHeaders, toHeaderChanges, type HeaderRow } from './form/tool-values.ts';
export { ToolList } from './list/tool-list.tsx';
export { toolListSearchSchema, toolSearchSchema } from './search.ts';
export { NewTool, ToolPage } from './tool-page.tsx';
export type { ToolUsers } from './users.ts';
export { sourceOf, sourcesOf } from './wording.ts';
