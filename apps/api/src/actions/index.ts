export { ActionsModule } from './actions.module.ts';
export { ActionsService, type Settled } from './actions.service.ts';
