export { serverSearchSchema } from './search.ts';
export { ServerList } from './server-list.tsx';
export { NewServer, ServerPage } from './server-page.tsx';
export { ServersButton } from './servers-button.tsx';
