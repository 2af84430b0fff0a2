import type { ManifestTerms } from '@signalbox/contracts';

export function describeHours(hours: ManifestTerms['allowedHours']): string {
  if (hours === null) return 'At any time';

  const { start, end, timezone } = hours;
  // An hour may be written with one digit.
  const isOverMidnight = end.padStart(5, '0') < start.padStart(5, '0');
  return `${start} to ${end}${isOverMidnight ? ' the next day' : ''}, ${timezone}`;
}
