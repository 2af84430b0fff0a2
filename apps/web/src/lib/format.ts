const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const counts = new Intl.NumberFormat('en');
const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });
const cents = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'USD',
  minimumFractionDigits: 4,
});
const relativeTimes = new Intl.RelativeTimeFormat('en', { style: 'narrow' });
const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const times = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'long' });

export function formatCount(count: number): string {
  return counts.format(count);
}

/** `plural(2, 'event')` is "2 events". */
export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** One model call often costs less than a cent, and must not read as free. */
export function formatUsd(usd: number): string {
  if (usd === 0 || usd >= 1) return dollars.format(usd);
  return usd < 0.0001 ? '<$0.0001' : cents.format(usd);
}

export function formatDuration(milliseconds: number): string {
  const ms = Math.max(0, Math.round(milliseconds));
  const whole = (unit: number, within = Infinity): number => Math.floor((ms % within) / unit);

  if (ms < SECOND) return `${ms}ms`;
  if (ms < 10 * SECOND) return `${whole(100) / 10}s`;
  if (ms < MINUTE) return `${whole(SECOND)}s`;
  if (ms < HOUR) return `${whole(MINUTE)}m ${whole(SECOND, MINUTE)}s`;
  if (ms < DAY) return `${whole(HOUR)}h ${whole(MINUTE, HOUR)}m`;
  return `${whole(DAY)}d ${whole(HOUR, DAY)}h`;
}

/** A set length of time, such as a delay: "5m" where a measured one would read "5m 0s". */
export function formatSpan(milliseconds: number): string {
  return formatDuration(milliseconds).replace(/ 0[a-z]$/, '');
}

/** Counts seconds only in the last minute, so that a list of these is calm. */
export function formatUntil(time: string, now: number): string {
  const left = Date.parse(time) - now;
  if (left < 1000) return 'now';
  const step = left < MINUTE ? 1000 : MINUTE;
  return `in ${formatSpan(Math.floor(left / step) * step)}`;
}

export function formatAgo(time: string, now: number): string {
  const age = now - Date.parse(time);
  if (age < MINUTE) return 'just now';
  if (age < HOUR) return relativeTimes.format(-Math.floor(age / MINUTE), 'minute');
  if (age < DAY) return relativeTimes.format(-Math.floor(age / HOUR), 'hour');
  if (age < 30 * DAY) return relativeTimes.format(-Math.floor(age / DAY), 'day');
  return dates.format(new Date(time));
}

export function formatTime(time: string): string {
  return times.format(new Date(time));
}

/** `order_id`, `orderId` and `ORDER_ID` all become "Order id". */
export function humanize(name: string): string {
  const words = name
    .replaceAll(/(?<=[a-z\d])(?=[A-Z])|[_.-]+/g, ' ')
    .trim()
    .toLowerCase();
  return words === '' ? name : words.charAt(0).toUpperCase() + words.slice(1);
}

/**
 * Spells out characters that draw nothing or reverse the text around them, so that a value cannot
 * look like another. Joiners stay, because emoji and several scripts need them.
 */
export function showInvisible(text: string): string {
  return text.replaceAll(/(?![\t\n\r]|\u200C|\u200D)[\p{Cc}\p{Cf}]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return `⟨U+${code.toString(16).toUpperCase().padStart(4, '0')}⟩`;
  });
}

export const LOCAL_ZONE: string = new Intl.DateTimeFormat().resolvedOptions().timeZone;
