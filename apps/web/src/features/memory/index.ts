export { MemoryPage } from './memory-page.tsx';
export { memorySearchSchema } from './search.ts';
