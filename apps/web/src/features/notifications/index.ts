export { SecretDialog } from './channels/secret-dialog.tsx';
export { Bell } from './inbox/bell.tsx';
export { useAnnouncements } from './inbox/use-announcements.ts';
export { NotificationSettings } from './notification-settings.tsx';
export { notificationSearchSchema } from './search.ts';
