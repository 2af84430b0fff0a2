import { useId, type ReactNode } from 'react';
import { formatCount } from '../../lib/format.ts';
import type { Tone } from '../../ui/status-badge.tsx';
import classes from './panel.module.css';

interface PanelProps {
  title: string;
  /** Shown after the title, unless it is 0. */
  count?: number;
  /** Of the count. */
  tone?: Tone;
  actions?: ReactNode;
  children: ReactNode;
}

export function Panel({
  title,
  count = 0,
  tone = 'neutral',
  actions,
  children,
}: PanelProps): ReactNode {
  const titleId = useId();

  return (
    <section className={classes.panel} aria-labelledby={titleId}>
      <div className={classes.header}>
        <h2 id={titleId}>{title}</h2>
        {count > 0 && (
          <span className={classes.count} data-tone={tone}>
            {formatCount(count)}
          </span>
        )}
        <div className={classes.actions}>{actions}</div>
      </div>
      {children}
    </section>
  );
}
