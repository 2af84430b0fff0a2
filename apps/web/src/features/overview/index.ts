export { Overview } from './overview.tsx';
export { overviewSearchSchema } from './search.ts';
