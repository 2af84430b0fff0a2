import { isJsonObject, parseJson, type Json, type JsonObject } from '@signalbox/contracts';

/** A value being edited, in the form that it is shown in. */
export type ValueDraft =
  | { format: 'text' | 'json'; text: string }
  | { format: 'fields'; value: JsonObject };

export type Format = ValueDraft['format'];

export const NO_FIELDS: ValueDraft = { format: 'fields', value: {} };
export const NO_TEXT: ValueDraft = { format: 'text', text: '' };

export function toValueDraft(value: Json): ValueDraft {
  if (typeof value === 'string') return { format: 'text', text: value };
  return isJsonObject(value) ? { format: 'fields', value } : toJsonDraft(value);
}

export function toJsonDraft(value: Json): ValueDraft {
  return { format: 'json', text: JSON.stringify(value, null, 2) };
}

/** Undefined while its JSON cannot be read. */
export function readDraft(draft: ValueDraft): Json | undefined {
  if (draft.format === 'fields') return draft.value;
  return draft.format === 'text' ? draft.text : readJson(draft.text);
}

/** The same content in another format, or undefined if some of it would be lost. */
export function convertDraft(draft: ValueDraft, format: Format): ValueDraft | undefined {
  const text = draft.format === 'fields' ? JSON.stringify(draft.value, null, 2) : draft.text;
  if (format === 'json') return { format, text };

  const isBlank = ['', '{}'].includes(text.trim());
  if (format === 'text') return isBlank ? NO_TEXT : { format, text };

  const value = isBlank ? {} : readJson(text);
  return isJsonObject(value) ? { format, value } : undefined;
}

export function readJson(text: string): Json | undefined {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}
