import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import classes from './agent-tabs.module.css';

const TABS = [
  { to: '/agents', label: 'Agents' },
  { to: '/agents/_guidelines', label: 'Guidelines' },
  { to: '/agents/_composer', label: 'Composer' },
] as const;

/** Links and not `ViewTabs`, because each tab is a page of its own. */
export function AgentTabs(): ReactNode {
  return (
    <nav className={classes.tabs} aria-label="Agents and their instructions">
      {TABS.map(({ to, label }) => (
        <Link key={to} to={to} activeOptions={{ exact: true, includeSearch: false }}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
