export { buildAll as main } from '../build/dist.ts';
