import type { Difference, ManifestTerms } from '@signalbox/contracts';
import { showInvisible } from '../../../lib/format.ts';
import type { ValueChange } from '../../../ui/values/value-changes.ts';

export function describeHours(hours: ManifestTerms['allowedHours']): string {
  if (hours === null) return 'At any time';

  const { start, end, timezone } = hours;
  // An hour may be written with one digit.
  const isOverMidnight = end.padStart(5, '0') < start.padStart(5, '0');
  return `${start} to ${end}${isOverMidnight ? ' the next day' : ''}, ${timezone}`;
}

export function toValueChange({ path, kind, before, after }: Difference): ValueChange {
  return {
    labels: [showInvisible(path)],
    before: kind === 'ADDED' ? undefined : before,
    after: kind === 'REMOVED' ? undefined : after,
  };
}
