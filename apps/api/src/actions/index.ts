export { ActionsModule } from './actions.module.ts';
export { ActionsService } from './actions.service.ts';
