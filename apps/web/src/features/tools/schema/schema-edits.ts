import { isJsonObject, parseJson, type Json, type JsonObject } from '@signalbox/contracts';

// The form edits the JSON Schema itself and keeps no model of its own, so a keyword that it does
// not know is never read, and never lost.

export const ARGUMENT_TYPES = [
  'string',
  'integer',
  'number',
  'boolean',
  'array',
  'object',
] as const;
export type ArgumentType = (typeof ARGUMENT_TYPES)[number];

/** The keywords that the form shows for each type, beside `type` and `description`. */
const TYPE_KEYWORDS: Record<ArgumentType, string[]> = {
  string: ['enum'],
  integer: [],
  number: [],
  boolean: [],
  array: ['items'],
  object: ['properties', 'required'],
};

/** Each of these has the server mask a value. The form writes the first. */
const SENSITIVE_MARKS: JsonObject = {
  writeOnly: true,
  format: 'password',
  'x-sensitive': true,
  sensitive: true,
};

export interface Property {
  name: string;
  /** JSON Schema also allows `true` and `false` here. */
  schema: Json;
  isRequired: boolean;
}

export function readSchema(text: string): JsonObject | null {
  try {
    const schema = parseJson(text);
    return isJsonObject(schema) ? schema : null;
  } catch {
    return null;
  }
}

export function writeSchema(schema: JsonObject): string {
  return JSON.stringify(schema, null, 2);
}

/** Null for a union, a reference, or anything else that one choice cannot express. */
export function typeOf(schema: JsonObject): ArgumentType | null {
  return ARGUMENT_TYPES.find((type) => type === schema.type) ?? null;
}

/** Null unless every allowed value is text. */
export function choicesOf(schema: JsonObject): string[] | null {
  const choices = schema.enum ?? [];
  return Array.isArray(choices) && choices.every((each) => typeof each === 'string')
    ? choices
    : null;
}

export function propertiesOf(schema: JsonObject): Property[] {
  const required = requiredOf(schema);
  return entriesOf(schema).map(([name, member]) => ({
    name,
    schema: member,
    isRequired: required.includes(name),
  }));
}

/** The keywords that only the JSON view shows. */
export function hiddenKeywords(schema: JsonObject): string[] {
  const type = typeOf(schema);
  const shown = new Set(type ? ['description', 'type', ...TYPE_KEYWORDS[type]] : ['description']);
  if (choicesOf(schema) === null) shown.delete('enum');
  if (!isJsonObject(schema.items)) shown.delete('items');
  return Object.keys(schema).filter((keyword) => !shown.has(keyword));
}

export function isSensitive(schema: JsonObject): boolean {
  return sensitiveMarksOf(schema).length > 0;
}

export function withSensitive(schema: JsonObject, sensitive: boolean): JsonObject {
  return sensitive ? { ...schema, writeOnly: true } : without(schema, sensitiveMarksOf(schema));
}

/** An empty text or list removes the keyword. */
export function withKeyword(schema: JsonObject, keyword: string, value: Json): JsonObject {
  const isEmpty = value === '' || (Array.isArray(value) && value.length === 0);
  return isEmpty ? without(schema, [keyword]) : { ...schema, [keyword]: value };
}

/** Drops what the form showed for the old type, and nothing else. */
export function withType(schema: JsonObject, type: ArgumentType): JsonObject {
  const previous = typeOf(schema);
  if (previous === type) return schema;

  const hidden = hiddenKeywords(schema);
  const obsolete = previous ? TYPE_KEYWORDS[previous].filter((each) => !hidden.includes(each)) : [];
  const changed = { ...without(schema, obsolete), type };
  // Several providers refuse a list whose items are not described.
  return type === 'array' && !('items' in changed)
    ? { ...changed, items: { type: 'string' } }
    : changed;
}

export function withProperty(schema: JsonObject, name: string, member: Json): JsonObject {
  return withEntries(schema, [...entriesOf(schema), [name, member]]);
}

export function withNewProperty(schema: JsonObject): JsonObject {
  const taken = new Set(entriesOf(schema).map(([name]) => name));
  let number = taken.size + 1;
  while (taken.has(`argument_${number}`)) number += 1;
  return withProperty(schema, `argument_${number}`, { type: 'string' });
}

export function withoutProperty(schema: JsonObject, name: string): JsonObject {
  const others = entriesOf(schema).filter(([each]) => each !== name);
  return withRequired(withEntries(schema, others), name, false);
}

/** Keeps the property's place and whether it is required. */
export function withRenamedProperty(schema: JsonObject, from: string, to: string): JsonObject {
  const rename = <Name extends Json>(name: Name): Name | string => (name === from ? to : name);
  const renamed = withEntries(
    schema,
    entriesOf(schema).map(([name, member]) => [rename(name), member]),
  );
  return withKeyword(renamed, 'required', [...new Set(requiredOf(schema).map(rename))]);
}

export function withRequired(schema: JsonObject, name: string, isRequired: boolean): JsonObject {
  const others = requiredOf(schema).filter((each) => each !== name);
  return withKeyword(schema, 'required', isRequired ? [...others, name] : others);
}

function sensitiveMarksOf(schema: JsonObject): string[] {
  return Object.keys(SENSITIVE_MARKS).filter((mark) => schema[mark] === SENSITIVE_MARKS[mark]);
}

function requiredOf(schema: JsonObject): Json[] {
  return Array.isArray(schema.required) ? schema.required : [];
}

function entriesOf(schema: JsonObject): [string, Json][] {
  return isJsonObject(schema.properties) ? Object.entries(schema.properties) : [];
}

function withEntries(schema: JsonObject, entries: [string, Json][]): JsonObject {
  return { ...schema, properties: Object.fromEntries(entries) };
}

function without(schema: JsonObject, keywords: string[]): JsonObject {
  return Object.fromEntries(Object.entries(schema).filter(([each]) => !keywords.includes(each)));
}
