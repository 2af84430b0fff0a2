import type { Brake } from '@signalbox/contracts';

/** Why a session has to stop. */
export interface Trip {
  brake: Brake;
  reason: string;
}

export function inDollars(amount: number): string {
  const digits = amount >= 1 ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: 3 };
  return `$${amount.toLocaleString('en', digits)}`;
}

export function inTokens(count: number): string {
  return `${count.toLocaleString('en')} tokens`;
}
