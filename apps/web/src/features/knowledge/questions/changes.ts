import type { Evaluation } from '@signalbox/contracts';
import { IconArrowDown, IconArrowUp, IconEqual, IconPlus } from '@tabler/icons-react';
import type { StatusLook } from '../../../ui/status-badge.tsx';

export type Outcome = Evaluation['questions'][number];

const SAME: StatusLook = { label: 'Same', tone: 'neutral', icon: IconEqual };

function moved(isBetter: boolean, label: string): StatusLook {
  return isBetter
    ? { label, tone: 'clear', icon: IconArrowUp }
    : { label, tone: 'stopped', icon: IconArrowDown };
}

/** A difference too small for `format` to show counts as none. */
export function scoreChange(
  now: number,
  before: number,
  format: (score: number) => string,
): StatusLook {
  if (format(now) === format(before)) return SAME;
  return moved(now > before, `Was ${format(before)}`);
}

export function rankChange({ rank, previousRank, isNew }: Outcome): StatusLook {
  if (isNew) return { label: 'New', tone: 'neutral', icon: IconPlus };
  if (rank === previousRank) return SAME;
  const isBetter = (rank ?? Infinity) < (previousRank ?? Infinity);
  return moved(isBetter, previousRank === null ? 'Was missed' : `Was rank ${previousRank}`);
}
