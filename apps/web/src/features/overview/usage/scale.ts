const STEPS = [1, 2, 5, 10];
const MAX_INTERVALS = 4;

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Short, but an amount with cents has both of their digits: "$1.50". */
export function labelTick(tick: number, { isMoney }: { isMoney: boolean }): string {
  const label = compact.format(tick);
  if (!isMoney) return label;
  return /\.\d$/.test(label) ? `$${label}0` : `$${label}`;
}

/** Round values from zero to just above `highest`. Counts never get a fraction. */
export function ticksUpTo(highest: number, { whole }: { whole: boolean }): number[] {
  const leastStep = Math.max(highest / MAX_INTERVALS, whole ? 1 : 0) || 1;
  const magnitude = 10 ** Math.floor(Math.log10(leastStep));
  const step = STEPS.map((each) => each * magnitude).find((each) => each >= leastStep) ?? leastStep;
  const intervals = Math.max(1, Math.ceil(highest / step));
  return Array.from({ length: intervals + 1 }, (_unused, index) =>
    Number((index * step).toPrecision(6)),
  );
}
