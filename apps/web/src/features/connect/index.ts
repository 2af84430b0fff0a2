export { ConnectPage } from './connect-page.tsx';
export { connectSearchSchema } from './search.ts';
