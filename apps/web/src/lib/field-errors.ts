import { isJsonObject, type FieldError } from '@signalbox/contracts';

export interface PlacedErrors {
  byField: Record<string, string>;
  /** Errors that belong to no field of the form. */
  others: string[];
}

/** Puts each error beside the nearest field: one about `labels.2` goes to `labels`. */
export function placeErrors(
  errors: readonly FieldError[],
  values: object,
  rowLists: readonly string[] = [],
): PlacedErrors {
  const placed: PlacedErrors = { byField: {}, others: [] };
  for (const { path, message } of errors) {
    const steps = path.split('.');
    const field = rowFieldAt(steps, values, rowLists) ?? fieldAt(steps, values);
    if (field === null) placed.others.push(path === '' ? message : `${path}: ${message}`);
    else placed.byField[field] ??= message;
  }
  return placed;
}

/** The field of a row, or else the row. */
function rowFieldAt(steps: string[], values: unknown, rowLists: readonly string[]): string | null {
  const [list = '', index, ...deeper] = steps;
  const rows = rowLists.includes(list) && isJsonObject(values) ? values[list] : undefined;
  const row = Array.isArray(rows) ? rows[Number(index)] : undefined;
  if (row === undefined) return null;

  const inner = fieldAt(deeper, row);
  return inner === null ? `${list}.${index}` : `${list}.${index}.${inner}`;
}

function fieldAt([key, ...deeper]: string[], group: unknown): string | null {
  if (key === undefined || !isJsonObject(group) || !Object.hasOwn(group, key)) return null;
  if (!isJsonObject(group[key])) return key;

  const inner = fieldAt(deeper, group[key]);
  return inner === null ? null : `${key}.${inner}`;
}
