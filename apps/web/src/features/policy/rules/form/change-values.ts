import {
  jsonToText,
  REDACTIONS,
  type Change,
  type FieldError,
  type Redaction,
} from '@signalbox/contracts';
import { optionalNumber, type NumberValue } from '../../../../lib/use-api-form.ts';
import { readDraft } from '../../../workflows/index.ts';

/** A change as its form holds it. What was typed for one type outlasts a switch to another. */
export interface ChangeValues {
  type: Change['type'];
  field: string;
  /** As text, so that no number in it can be rounded. */
  value: string;
  format: 'text' | 'json';
  max: NumberValue;
  kinds: Redaction[];
}

/** By position. As an object, it lets an error about `changes.1.max` find its field. */
export type ChangeRows = Record<string, ChangeValues>;

export function toRows(changes: readonly ChangeValues[]): ChangeRows {
  return Object.fromEntries(changes.entries());
}

export const NEW_CHANGE: ChangeValues = {
  type: 'REDACT',
  field: '',
  value: '',
  format: 'text',
  max: '',
  kinds: [...REDACTIONS],
};

export function toChangeValues(change: Change): ChangeValues {
  const values = { ...NEW_CHANGE, type: change.type, field: change.field ?? '' };
  if (change.type === 'CAP') return { ...values, max: change.max };
  if (change.type === 'REDACT') return { ...values, kinds: change.kinds ?? values.kinds };

  const format = typeof change.value === 'string' ? 'text' : 'json';
  return { ...values, format, value: jsonToText(change.value) };
}

export function toChange({ type, value, format, max, kinds, ...values }: ChangeValues): object {
  const field = values.field.trim();
  if (type === 'SET') return { type, field, value: readDraft({ format, text: value }) };
  if (type === 'CAP') return { type, field, max: optionalNumber(max) };

  const isEveryKind = REDACTIONS.every((kind) => kinds.includes(kind));
  return { type, ...(field && { field }), ...(!isEveryKind && { kinds }) };
}

export function checkChange(change: ChangeValues, path: string): FieldError[] {
  const { type, format, value, kinds } = change;
  if (type === 'SET' && readDraft({ format, text: value }) === undefined) {
    return [{ path: `${path}.value`, message: 'Must be JSON, such as 5, true or ["a"]' }];
  }
  if (type === 'REDACT' && kinds.length === 0) {
    return [{ path: `${path}.kinds`, message: 'Choose something to redact' }];
  }
  return [];
}
