import {
  isExactNumber,
  isJsonObject,
  parseJson,
  type Json,
  type JsonObject,
} from '@signalbox/contracts';
import { itemSchema, propertySchema, propertySchemas } from '../../../ui/values/value-schema.ts';
import { MASK } from '../masks.ts';

/** A value being edited. A number is held as text, so that it is never rounded. */
export type Draft =
  | { kind: 'text' | 'number' | 'json'; text: string }
  | { kind: 'choice'; chosen: Json; choices: Json[] }
  | { kind: 'masked' }
  | ListDraft
  | ObjectDraft;

export interface ListDraft {
  kind: 'list';
  items: Draft[];
}

export interface ObjectDraft {
  kind: 'object';
  /** Null for a field that is left out of the call. */
  fields: [name: string, draft: Draft | null][];
}

export function toDraft(value: Json, schema: JsonObject): Draft {
  if (value === MASK) return { kind: 'masked' };

  const choices = schema.enum;
  if (Array.isArray(choices) && choices.some((choice) => isSame(choice, value))) {
    return { kind: 'choice', chosen: value, choices };
  }
  if (typeof value === 'boolean') return { kind: 'choice', chosen: value, choices: [true, false] };
  if (typeof value === 'string') return { kind: 'text', text: value };
  if (isNumber(value)) return { kind: 'number', text: JSON.stringify(value) };
  if (Array.isArray(value)) {
    return { kind: 'list', items: value.map((item) => toDraft(item, itemSchema(schema))) };
  }
  return isJsonObject(value) ? toObjectDraft(value, schema) : { kind: 'json', text: 'null' };
}

/** The object's own fields, then those that its schema offers beside them. */
export function toObjectDraft(value: JsonObject, schema: JsonObject): ObjectDraft {
  const given = Object.entries(value).map(([name, member]): [string, Draft] => [
    name,
    toDraft(member, propertySchema(schema, name)),
  ]);
  const offered = Object.keys(propertySchemas(schema))
    .filter((name) => !Object.hasOwn(value, name))
    .map((name): [string, null] => [name, null]);
  return { kind: 'object', fields: [...given, ...offered] };
}

/** Where a new value starts. Without a type in the schema, it is of the kind given. */
export function blankDraft(schema: JsonObject, otherwise: 'text' | 'number' | 'json'): Draft {
  const [firstChoice] = Array.isArray(schema.enum) ? schema.enum : [];
  if (firstChoice !== undefined) return toDraft(firstChoice, schema);

  const type = [schema.type].flat().find((each) => each !== 'null');
  if (type === 'string') return { kind: 'text', text: '' };
  if (type === 'number' || type === 'integer') return { kind: 'number', text: '' };
  if (type === 'boolean') return toDraft(false, schema);
  if (type === 'array') return toDraft([], schema);
  if (type !== 'object') return { kind: otherwise, text: '' };

  const fields = Object.keys(propertySchemas(schema)).map((name): [string, Draft | null] => [
    name,
    isRequired(schema, name) ? blankDraft(propertySchema(schema, name), 'text') : null,
  ]);
  return { kind: 'object', fields };
}

/** Undefined while any part of the draft cannot be read. */
export function toValue(draft: Draft): Json | undefined {
  switch (draft.kind) {
    case 'masked':
      return MASK;
    case 'choice':
      return draft.chosen;
    case 'text':
      return draft.text;
    case 'json':
      return readJson(draft.text);
    case 'number': {
      const value = readJson(draft.text);
      return isNumber(value) ? value : undefined;
    }
    case 'list': {
      const items = draft.items.map(toValue);
      return items.every((item) => item !== undefined) ? items : undefined;
    }
    case 'object':
      return toObject(draft);
  }
}

export function toObject({ fields }: ObjectDraft): JsonObject | undefined {
  const entries: [string, Json][] = [];
  for (const [name, draft] of fields) {
    if (draft === null) continue;
    const value = toValue(draft);
    if (value === undefined) return undefined;
    entries.push([name, value]);
  }
  return Object.fromEntries(entries);
}

export function isRequired({ required }: JsonObject, name: string): boolean {
  return Array.isArray(required) && required.includes(name);
}

export function isSame(one: Json, other: Json): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

export function readJson(text: string): Json | undefined {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

function isNumber(value: Json | undefined): boolean {
  return typeof value === 'number' || isExactNumber(value);
}
