import * as fc from 'fast-check';
import { SEED } from './seed.ts';

// Vitest runs this before each file, so no property can be left to chance.
fc.configureGlobal({ seed: SEED, numRuns: process.env.SIGNALBOX_FULL_SWEEP ? 1000 : 100 });
