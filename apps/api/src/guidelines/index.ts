export { GuidelinesModule } from './guidelines.module.ts';
export { GuidelinesService } from './guidelines.service.ts';
export { ImportedGuidelines, type GuidelineChanges } from './imported-guidelines.ts';
