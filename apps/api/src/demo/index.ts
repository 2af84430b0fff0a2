export { playDemo, prepareDemo, readDemoConfig } from './demo.ts';
