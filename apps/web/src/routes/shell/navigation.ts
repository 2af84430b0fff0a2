import type { Permission } from '@signalbox/contracts';
import {
  IconBooks,
  IconCalendarStats,
  IconCalendarTime,
  IconChecklist,
  IconCoin,
  IconFileCertificate,
  IconHandStop,
  IconHistory,
  IconKey,
  IconLayoutDashboard,
  IconMessages,
  IconPlug,
  IconPlugConnected,
  IconRobot,
  IconRoute,
  IconSend,
  IconSettings,
  IconShieldCheck,
  IconTool,
  IconUsers,
  IconUsersGroup,
  IconWallet,
  type Icon,
} from '@tabler/icons-react';
import { useRouter, type RegisteredRouter } from '@tanstack/react-router';
import { useMe } from '../../features/access/index.ts';

export interface Destination {
  to: keyof RegisteredRouter['routesByPath'];
  label: string;
  icon: Icon;
  /** Other words by which the command palette finds it. */
  keywords?: string;
  /** Beyond the permission that the page's route declares. */
  needs?: Permission;
}

export interface NavigationSection {
  title: string;
  destinations: Destination[];
}

const SECTIONS: NavigationSection[] = [
  {
    title: 'Operations',
    destinations: [
      { to: '/', label: 'Overview', icon: IconLayoutDashboard, needs: 'sessions:read' },
      { to: '/approvals', label: 'Approvals', icon: IconHandStop },
      { to: '/sessions', label: 'Sessions', icon: IconMessages },
      { to: '/schedules', label: 'Schedules', icon: IconCalendarTime },
      { to: '/schedule-runs', label: 'Schedule history', icon: IconCalendarStats },
      { to: '/checks', label: 'Checks', icon: IconChecklist },
      { to: '/budgets', label: 'Budgets', icon: IconWallet },
    ],
  },
  {
    title: 'Resources',
    destinations: [
      { to: '/agents', label: 'Agents', icon: IconRobot },
      { to: '/connect', label: 'Connect', icon: IconPlugConnected, needs: 'access:manage' },
      { to: '/workflows', label: 'Workflows', icon: IconRoute },
      { to: '/knowledge', label: 'Knowledge', icon: IconBooks },
      { to: '/tools', label: 'Tools', icon: IconTool },
      { to: '/rules', label: 'Rules', icon: IconShieldCheck },
      { to: '/manifests', label: 'Manifests', icon: IconFileCertificate },
      { to: '/providers', label: 'Providers', icon: IconPlug },
      { to: '/prices', label: 'Prices', icon: IconCoin },
    ],
  },
  {
    title: 'Administration',
    destinations: [
      { to: '/users', label: 'Users', icon: IconUsers },
      { to: '/groups', label: 'Groups', icon: IconUsersGroup },
      { to: '/api-keys', label: 'API keys', icon: IconKey },
      {
        to: '/notifications',
        label: 'Notifications',
        icon: IconSend,
        keywords: 'channels email Slack webhooks',
      },
      { to: '/audit', label: 'Audit log', icon: IconHistory },
      {
        to: '/settings',
        label: 'Settings',
        icon: IconSettings,
        keywords: 'retention SIEM time zone',
      },
    ],
  },
];

/** What the user may open, by the permission that each route declares. */
export function useNavigation(): NavigationSection[] {
  const { permissions } = useMe();
  const { routesByPath } = useRouter();

  function isOpen({ to, needs }: Destination): boolean {
    const declared: Permission | undefined = routesByPath[to].options.staticData?.permission;
    return [needs, declared].every((each) => each === undefined || permissions.includes(each));
  }

  return SECTIONS.map(({ title, destinations }) => ({
    title,
    destinations: destinations.filter(isOpen),
  })).filter((section) => section.destinations.length > 0);
}
