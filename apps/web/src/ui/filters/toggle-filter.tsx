import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './filter-chip.module.css';

interface ToggleFilterProps {
  label: string;
  value: boolean;
  onChange: (value: boolean) => void;
}

/** A filter that is either on or off. */
export function ToggleFilter({ label, value, onChange }: ToggleFilterProps): ReactNode {
  return (
    <span className={classes.chip} data-active={value}>
      <button type="button" aria-pressed={value} onClick={() => onChange(!value)}>
        {value && <IconCheck size={13} aria-hidden />}
        <span className={value ? classes.chosen : undefined}>{label}</span>
      </button>
    </span>
  );
}
