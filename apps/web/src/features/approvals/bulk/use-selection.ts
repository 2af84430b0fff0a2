import type { Approval } from '@signalbox/contracts';
import { useState } from 'react';
import { choicesOf } from '../decision/choices.ts';

export interface Selection {
  /** As they were when they were ticked, so that a later edit is not approved unseen. */
  selected: Approval[];
  selectable: Approval[];
  has: (approval: Approval) => boolean;
  toggle: (approval: Approval) => void;
  set: (approvals: readonly Approval[]) => void;
}

export function isSelectable(approval: Approval): boolean {
  return choicesOf(approval).length > 0;
}

/** The ticked requests among these rows. One that leaves the rows leaves the selection. */
export function useSelection(rows: readonly Approval[]): Selection {
  const [ticked, set] = useState<readonly Approval[]>([]);
  const selectable = rows.filter(isSelectable);
  const selected = selectable.flatMap((row) => ticked.filter(({ id }) => id === row.id));

  function has(approval: Approval): boolean {
    return selected.some(({ id }) => id === approval.id);
  }

  function toggle(approval: Approval): void {
    const others = selected.filter(({ id }) => id !== approval.id);
    set(has(approval) ? others : [...others, approval]);
  }

  return { selected, selectable, has, toggle, set };
}
