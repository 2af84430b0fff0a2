import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { NotificationSettings } from '../../features/notifications/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function NotificationsRoute(): ReactNode {
  return <NotificationSettings {...useSearchProps(useSearch({ from: '/app/notifications' }))} />;
}
