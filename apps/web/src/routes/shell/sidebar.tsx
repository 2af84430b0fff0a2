import { Kbd, VisuallyHidden } from '@mantine/core';
import { useOs } from '@mantine/hooks';
import { spotlight } from '@mantine/spotlight';
import { IconSearch } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { Fragment, use, type ReactNode } from 'react';
import { AccountMenu } from '../../features/access/index.ts';
import { Bell } from '../../features/notifications/index.ts';
import { formatCount } from '../../lib/format.ts';
import { Brand } from '../../ui/brand.tsx';
import { AttentionCount } from '../../ui/page.tsx';
import { useNavigation } from './navigation.ts';
import classes from './sidebar.module.css';

export function Sidebar({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const sections = useNavigation();
  const modifier = useOs() === 'macos' ? '⌘' : 'Ctrl';

  function search(): void {
    onNavigate();
    spotlight.open();
  }

  return (
    <div className={classes.sidebar}>
      <div className={classes.brand}>
        <Brand />
        <Bell visibleFrom="sm" />
      </div>
      <button type="button" className={classes.search} onClick={search}>
        <IconSearch size={15} aria-hidden />
        Jump to…
        <Kbd size="xs" ml="auto" visibleFrom="sm">
          {modifier} K
        </Kbd>
      </button>
      <nav className={classes.sections} aria-label="Main">
        {sections.map(({ title, destinations }) => (
          <Fragment key={title}>
            <div className={classes.heading}>{title}</div>
            {destinations.map(({ to, label, icon: Shape }) => (
              <Link key={to} to={to} className={classes.link} onClick={onNavigate}>
                <Shape size={16} aria-hidden />
                {label}
                {to === '/approvals' && <PendingCount />}
              </Link>
            ))}
          </Fragment>
        ))}
      </nav>
      <AccountMenu className={classes.account} />
    </div>
  );
}

export function PendingCount(): ReactNode {
  const count = use(AttentionCount);
  if (count === 0) return null;

  return (
    <span className={classes.count}>
      {formatCount(count)}
      <VisuallyHidden> waiting</VisuallyHidden>
    </span>
  );
}
