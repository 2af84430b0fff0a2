export { AgentManifest } from './manifests/agent-manifest.tsx';
export { ManifestList } from './manifests/manifest-list.tsx';
export { ManifestPage } from './manifests/manifest-page.tsx';
export { describeChange } from './rules/looks.ts';
export { RuleList } from './rules/rule-list.tsx';
export { NewRule, RulePage, RuleTemplates } from './rules/rule-pages.tsx';
export { manifestListSearchSchema, ruleListSearchSchema, ruleSearchSchema } from './search.ts';
