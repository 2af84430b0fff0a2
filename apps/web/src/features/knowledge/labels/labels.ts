import type { FieldError } from '@signalbox/contracts';

const list = new Intl.ListFormat('en');

export function lacking(held: readonly string[], needed: readonly string[]): string[] {
  return needed.filter((label) => !held.includes(label));
}

/** For use in a sentence: "the labels “hr” and “legal”". */
export function nameLabels(labels: readonly string[]): string {
  const names = list.format(labels.map((label) => `“${label}”`));
  return `the label${labels.length === 1 ? '' : 's'} ${names}`;
}

export interface LabelValues {
  labels: string[];
  acceptsLoss: boolean;
}

/**
 * A typed label is added when its field loses the focus, which may be by the click that submits.
 * A warning alone would then come too late, so it has to be accepted.
 */
export function checkLoss(harmless: readonly string[], values: LabelValues): FieldError[] {
  if (values.acceptsLoss || lacking(harmless, values.labels).length === 0) return [];
  return [{ path: 'acceptsLoss', message: 'Tick this, or remove the label' }];
}
