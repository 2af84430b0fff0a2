export { AgentTemplates } from './agent-templates.tsx';
export { ImportList } from './import-list.tsx';
export { ImportPage } from './import-page.tsx';
export { NewImport } from './new-import.tsx';
