import { IconChevronDown, IconX } from '@tabler/icons-react';
import type { ComponentProps, ReactNode } from 'react';
import classes from './filter-chip.module.css';

interface FilterChipProps {
  label: string;
  /** The chosen value in words, if there is one. */
  chosen: string | undefined;
  onClear: () => void;
  /** A `ChipButton`, wrapped in whatever opens the choices. */
  children: ReactNode;
}

export function FilterChip({ label, chosen, onClear, children }: FilterChipProps): ReactNode {
  return (
    <span className={classes.chip} data-active={chosen !== undefined}>
      {children}
      {chosen !== undefined && (
        <button type="button" aria-label={`Clear ${label} filter`} onClick={onClear}>
          <IconX size={13} aria-hidden />
        </button>
      )}
    </span>
  );
}

type ChipButtonProps = Pick<FilterChipProps, 'label' | 'chosen'> & ComponentProps<'button'>;

export function ChipButton({ label, chosen, ...button }: ChipButtonProps): ReactNode {
  return (
    <button type="button" {...button}>
      {label}{' '}
      {chosen === undefined ? (
        <IconChevronDown size={13} aria-hidden />
      ) : (
        <span className={classes.chosen}>{chosen}</span>
      )}
    </button>
  );
}
