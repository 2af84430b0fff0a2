import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './status-badge.module.css';

export type Tone = 'neutral' | 'active' | 'clear' | 'waiting' | 'stopped';

/** A status always has words and a shape as well as a colour. */
export interface StatusLook {
  label: string;
  tone: Tone;
  icon: Icon;
  pulsing?: boolean;
}

export function StatusBadge({ label, tone, icon: Shape, pulsing }: StatusLook): ReactNode {
  return (
    <span className={classes.badge} data-tone={tone}>
      <Shape size={13} className={pulsing ? classes.pulsing : undefined} aria-hidden />
      {label}
    </span>
  );
}

/** Plain labels, such as a user's groups or an agent's tools. */
export function Tags({ values }: { values: readonly string[] }): ReactNode {
  if (values.length === 0) return <Absent />;

  return (
    <span className={classes.tags}>
      {values.map((value) => (
        <span key={value} className={classes.tag}>
          {value}
        </span>
      ))}
    </span>
  );
}

/** Stands where a value is missing. */
export function Absent({ children = '–' }: { children?: string }): ReactNode {
  return <span className={classes.absent}>{children}</span>;
}
