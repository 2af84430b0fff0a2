import type { ReactNode } from 'react';
import classes from './facts.module.css';

interface FactsProps {
  /**
   * `rows` puts each label beside its value, and `passages` does so except on a phone.
   * `strip` puts it above, with the facts side by side.
   */
  layout?: 'rows' | 'passages' | 'strip';
  children: ReactNode;
}

export function Facts({ layout = 'rows', children }: FactsProps): ReactNode {
  return <dl className={classes[layout]}>{children}</dl>;
}

interface FactProps {
  label: string;
  /** Left out of a strip on a phone. */
  secondary?: boolean;
  children: ReactNode;
}

export function Fact({ label, secondary, children }: FactProps): ReactNode {
  return (
    <div className={classes.fact} data-secondary={secondary}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
