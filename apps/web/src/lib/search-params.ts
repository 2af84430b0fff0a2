import { z } from 'zod';

/** A value in the address bar. One that does not parse is dropped, and the page still opens. */
export function param<Value extends z.ZodType>(
  value: Value,
): z.ZodOptional<z.ZodCatch<z.ZodOptional<Value>>> {
  return value.optional().catch(undefined).optional();
}

export const textParam = param(z.string().min(1).max(200));
export const positiveParam = param(z.coerce.number<number>().int().min(1).max(1_000_000_000));
export const pageParam = param(z.coerce.number<number>().int().min(1).max(1_000_000));
export const dayParam = param(z.iso.date());

export interface DayRange {
  from?: string;
  to?: string;
}

/** People pick days in their own time zone, while the API would read a bare date as UTC. */
export function toTimeRange({ from, to }: DayRange): DayRange {
  return {
    from: from && new Date(`${from}T00:00:00.000`).toISOString(),
    to: to && new Date(`${to}T23:59:59.999`).toISOString(),
  };
}

/** The props of a view whose state lives in the address bar. */
export interface SearchProps<Search> {
  search: Search;
  onSearch: (change: Partial<Search>, options?: { replace?: boolean }) => void;
}
