export { buildSdk as main } from '../build/dist.ts';
