export { GuidelinesModule } from './guidelines.module.ts';
export { GuidelinesService } from './guidelines.service.ts';
export { ImportedGuidelines } from './imported-guidelines.ts';
