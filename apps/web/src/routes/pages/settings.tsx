export { SettingsPage as SettingsRoute } from '../../features/organisation/index.ts';
