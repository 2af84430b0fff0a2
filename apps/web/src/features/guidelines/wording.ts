import type { Guideline } from '@signalbox/contracts';

export function describeMatch({ match }: Guideline): string {
  return Object.entries(match)
    .map(([dimension, values]) => `${dimension} is ${values.join(' or ')}`)
    .join(' and ');
}

/** Each value once, for a picker. */
export function valuesOf(
  all: readonly Guideline[],
  field: 'library' | 'section' | 'name',
): string[] {
  return [...new Set(all.map((guideline) => guideline[field]))].toSorted((a, b) =>
    a.localeCompare(b),
  );
}
