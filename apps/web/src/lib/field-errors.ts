import { isJsonObject, type FieldError } from '@signalbox/contracts';

export interface PlacedErrors {
  byField: Record<string, string>;
  /** Errors that belong to no field of the form. */
  others: string[];
}

/** Puts each error beside the nearest field: one about `labels.2` goes to `labels`. */
export function placeErrors(errors: readonly FieldError[], values: object): PlacedErrors {
  const placed: PlacedErrors = { byField: {}, others: [] };
  for (const { path, message } of errors) {
    const field = fieldAt(path.split('.'), values);
    if (field === null) placed.others.push(path === '' ? message : `${path}: ${message}`);
    else placed.byField[field] ??= message;
  }
  return placed;
}

function fieldAt([key, ...deeper]: string[], group: unknown): string | null {
  if (key === undefined || !isJsonObject(group) || !Object.hasOwn(group, key)) return null;
  if (!isJsonObject(group[key])) return key;

  const inner = fieldAt(deeper, group[key]);
  return inner === null ? null : `${key}.${inner}`;
}
