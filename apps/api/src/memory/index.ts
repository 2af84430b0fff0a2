export { MemoryModule } from './memory.module.ts';
