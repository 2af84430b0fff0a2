import { parseJson, type Json, type JsonObject } from '@signalbox/contracts';

export interface OptionRow {
  name: string;
  /** JSON, or text that is none. */
  value: string;
}

export function toOptionRows(options: JsonObject): OptionRow[] {
  return Object.entries(options).map(([name, value]) => ({
    name,
    value: typeof value === 'string' && valueOf(value) === value ? value : JSON.stringify(value),
  }));
}

export function toOptions(rows: readonly OptionRow[]): JsonObject {
  const named = rows.filter(({ name }) => name.trim() !== '');
  return Object.fromEntries(named.map(({ name, value }) => [name.trim(), valueOf(value)]));
}

function valueOf(text: string): Json {
  try {
    return parseJson(text);
  } catch {
    return text;
  }
}
