export { ChecksModule } from './checks.module.ts';
export { CheckRuns } from './runs/check-runs.ts';
export { Regressions, type Regression } from './runs/regressions.ts';
export { RunProgress } from './runs/run-progress.ts';
export { CheckRunReader } from './runs/run-reader.ts';
export { patternFault } from './scoring/matching.ts';
export { suiteFaults } from './suites/suite-faults.ts';
export { SuitesService } from './suites/suites.service.ts';
