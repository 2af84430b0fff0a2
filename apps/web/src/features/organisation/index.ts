export { settingsQuery } from './api.ts';
export { SettingsPage } from './settings-page.tsx';
