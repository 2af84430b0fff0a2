export { useSuiteOptions } from './api.ts';
export { RunRedirect } from './results/run-redirect.tsx';
export { SaveAsScenario } from './scenario/save-as-scenario.tsx';
export { suiteSearchSchema } from './search.ts';
export { SuiteList } from './suite-list.tsx';
export { EditSuite, NewSuite } from './suite/suite-form-pages.tsx';
export { SuitePage } from './suite/suite-page.tsx';
