import { ActionIcon, Popover, type MantineBreakpoint } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconBell } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { useCan } from '../../access/index.ts';
import { unreadQuery } from '../api.ts';
import classes from './inbox.module.css';
import { Inbox } from './inbox.tsx';

/** The count of unread notifications, which opens the list. Nothing for those who get none. */
export function Bell({ visibleFrom }: { visibleFrom?: MantineBreakpoint }): ReactNode {
  const hasInbox = useCan('notifications:read');
  // The shell's announcements do the polling, for every bell at once.
  const { data } = useQuery({ ...unreadQuery, enabled: hasInbox, refetchInterval: false });
  const [isOpen, { toggle, close }] = useDisclosure();
  if (!hasInbox) return null;

  const count = data?.totalElements ?? 0;

  return (
    <Popover
      opened={isOpen}
      onDismiss={close}
      position="bottom-start"
      shadow="xl"
      trapFocus
      returnFocus
    >
      <Popover.Target>
        <ActionIcon
          size={32}
          className={classes.bell}
          visibleFrom={visibleFrom}
          aria-label={count > 0 ? `Inbox, ${formatCount(count)} unread` : 'Inbox'}
          onClick={toggle}
        >
          <IconBell size={18} aria-hidden />
          {count > 0 && <span className={classes.count}>{count > 99 ? '99+' : count}</span>}
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown className={classes.dropdown}>
        <Inbox onNavigate={close} />
      </Popover.Dropdown>
    </Popover>
  );
}
