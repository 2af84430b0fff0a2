export { OrganisationModule } from './organisation.module.ts';
export { SettingsService } from './settings.service.ts';
