// On a 24-hour clock, like the expression and its reading in words.
const CLOCK = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
const DAY = { month: 'short', day: 'numeric' } as const;

const STYLES = {
  clock: { ...CLOCK, second: '2-digit' },
  moment: { ...DAY, ...CLOCK, second: '2-digit' },
  minute: { ...DAY, ...CLOCK },
  date: { ...DAY, weekday: 'short', year: 'numeric' },
  zonedClock: { ...CLOCK, second: '2-digit', timeZoneName: 'short' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type TimeStyle = keyof typeof STYLES;

/** Making a format takes far longer than using it, and a table uses one a hundred times. */
const formats = new Map<string, Intl.DateTimeFormat>();

export function formatInZone(time: string, timeZone: string, style: TimeStyle): string {
  const key = `${style} ${timeZone}`;
  const format = formats.get(key) ?? makeFormat(timeZone, STYLES[style]);
  formats.set(key, format);
  return format.format(new Date(time));
}

function makeFormat(timeZone: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat(undefined, { ...options, timeZone });
  } catch {
    // The server may know a zone that is newer than the browser.
    return new Intl.DateTimeFormat(undefined, { ...options, timeZoneName: 'short' });
  }
}
