export { ComposerPage } from './composer/composer-page.tsx';
export { GuidelinePage } from './form/guideline-page.tsx';
export { GuidelineList } from './library/guideline-list.tsx';
export { composerSearchSchema, librarySearchSchema } from './search.ts';
