import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import classes from './analytics.module.css';

interface PanelProps {
  title: string;
  hint: string;
  /** Hidden from screen readers, which get the same figures from the children. */
  chart: ReactNode;
  children: ReactNode;
}

export function Panel({ title, hint, chart, children }: PanelProps): ReactNode {
  return (
    <div className={classes.panel}>
      <Section title={title} hint={hint}>
        <div aria-hidden>{chart}</div>
        {children}
      </Section>
    </div>
  );
}

/** Lets a table scroll within its panel. */
export function TableFrame({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={classes.table} tabIndex={0}>
      {children}
    </div>
  );
}
