import { Button, Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Verdict } from '../api.ts';
import classes from './bulk-bar.module.css';
import type { Selection } from './use-selection.ts';

interface BulkBarProps {
  selection: Selection;
  onChoose: (verdict: Verdict) => void;
}

export function BulkBar({ selection, onChoose }: BulkBarProps): ReactNode {
  const { selected, selectable, set } = selection;
  const count = selected.length;
  const hasAll = count > 0 && count === selectable.length;

  return (
    <div className={classes.bar}>
      <Checkbox
        size="xs"
        mr="auto"
        label={count === 0 ? 'Select all' : `${count} selected`}
        disabled={selectable.length === 0}
        checked={hasAll}
        indeterminate={count > 0 && !hasAll}
        onChange={() => set(hasAll ? [] : selectable)}
      />
      {count > 0 && (
        <>
          <Button onClick={() => onChoose('approve')}>Approve {count}</Button>
          <Button variant="default" onClick={() => onChoose('reject')}>
            Reject {count}
          </Button>
        </>
      )}
    </div>
  );
}
