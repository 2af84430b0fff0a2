export { toolsQuery } from './api.ts';
export { ToolList } from './tool-list.tsx';
export { NewTool, ToolPage } from './tool-page.tsx';
