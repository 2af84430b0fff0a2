import { Burger, Drawer, Group } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { Outlet, useMatches } from '@tanstack/react-router';
import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { useCan, useMe } from '../../features/access/index.ts';
import { pendingCountQuery } from '../../features/approvals/index.ts';
import { StopBanner } from '../../features/brakes/index.ts';
import { Bell, useAnnouncements } from '../../features/notifications/index.ts';
import { liveConnection } from '../../lib/live/live-connection.ts';
import { Brand } from '../../ui/brand.tsx';
import { TextLink } from '../../ui/link.tsx';
import { Notice } from '../../ui/notice.tsx';
import { AttentionCount } from '../../ui/page.tsx';
import { CommandPalette } from './command-palette.tsx';
import { Forbidden } from './dead-ends.tsx';
import classes from './shell.module.css';
import { PendingCount, Sidebar } from './sidebar.tsx';

export function Shell({ isDemo }: { isDemo: boolean }): ReactNode {
  const [isMenuOpen, menu] = useDisclosure();
  const { data: pending } = useQuery({ ...pendingCountQuery, enabled: useCan('approvals:read') });
  const pendingCount = pending?.totalElements ?? 0;

  useAnnouncements();
  useEffect(() => liveConnection.start(), []);
  const isOffline = useSyncExternalStore(liveConnection.subscribe, liveConnection.isLost);

  const sidebar = <Sidebar onNavigate={menu.close} />;

  return (
    <AttentionCount value={pendingCount}>
      <div className={classes.shell}>
        <a href="#content" className={classes.skip}>
          Skip to content
        </a>
        <aside className={classes.aside}>{sidebar}</aside>
        <Group component="header" className={classes.topBar} hiddenFrom="sm" gap="sm">
          <Burger size="sm" aria-label="Open the menu" onClick={menu.open} />
          <Brand />
          <Group ml="auto" gap="xs">
            {pendingCount > 0 && (
              <TextLink to="/approvals" className={classes.shortcut}>
                Approvals <PendingCount />
              </TextLink>
            )}
            <Bell />
          </Group>
        </Group>
        <main id="content" className={classes.main}>
          <StopBanner />
          {isOffline && (
            <Notice banner tone="waiting" announce="alert">
              The connection to the server is lost, so this page may be out of date. Reconnecting…
            </Notice>
          )}
          {isDemo && (
            <Notice banner tone="active">
              <b>Demo.</b> The model is scripted; the runs are real.
            </Notice>
          )}
          <PermittedPage />
        </main>
      </div>
      <Drawer
        opened={isMenuOpen}
        onClose={menu.close}
        position="left"
        size={264}
        title="Menu"
        classNames={{ content: classes.menuFrame, header: classes.menuHeader, body: classes.menu }}
      >
        {sidebar}
      </Drawer>
      <CommandPalette />
    </AttentionCount>
  );
}

function PermittedPage(): ReactNode {
  const { permissions } = useMe();
  const needed = useMatches({ select: (matches) => matches.at(-1)?.staticData.permission });
  return needed && !permissions.includes(needed) ? <Forbidden permission={needed} /> : <Outlet />;
}
