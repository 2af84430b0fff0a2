import { isExactNumber, isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import { RE2JS } from 're2js';
import { canonicalJson, errorMessage } from '../../platform/index.ts';
import { schemaFault } from '../../tools/index.ts';
import type { Field } from '../reading/field.ts';
import { TEXT } from './values.ts';

export interface Argument {
  name: string;
  schema: JsonObject;
  required: boolean;
}

export const MAX_INPUTS = 500;
const MAX_SCHEMA_LENGTH = 200_000;
const MAX_PATTERN_LENGTH = 2000;

export function keywords(given: Record<string, Json | undefined>): JsonObject {
  return Object.fromEntries(
    Object.entries(given).filter((entry): entry is [string, Json] => entry[1] !== undefined),
  );
}

export function objectOf(members: Argument[]): JsonObject {
  const required = members.filter((each) => each.required).map((each) => each.name);
  return keywords({
    type: 'object',
    properties: Object.fromEntries(members.map(({ name, schema }) => [name, schema])),
    required: required.length > 0 ? required : undefined,
  });
}

/** A tool takes what the file declares, and nothing besides. */
export function inputSchemaOf(tool: Field, members: Argument[], more: JsonObject = {}): JsonObject {
  const schema = { ...objectOf(members), ...more, additionalProperties: false };
  const isTooLarge = JSON.stringify(schema).length > MAX_SCHEMA_LENGTH;
  const fault = isTooLarge
    ? `Its inputs make a schema of more than ${MAX_SCHEMA_LENGTH} characters`
    : schemaFault(schema);
  if (fault) tool.fault(fault);
  return schema;
}

export function patternOf(field: Field): string | undefined {
  const pattern = field.read(TEXT) === undefined ? undefined : (field.value as string);
  if (pattern === undefined) return undefined;
  try {
    if (pattern.length > MAX_PATTERN_LENGTH) throw new Error('it is too long');
    RE2JS.compile(RE2JS.translateRegExp(pattern));
    return pattern;
  } catch (error) {
    field.warn(`Not enforced: RE2 cannot run this pattern (${errorMessage(error)})`);
    return undefined;
  }
}

/** Defaults are filled in, so one that the schema refuses would fail each call that relies on it. */
export function withDefault(schema: JsonObject, field: Field): JsonObject {
  const { value } = field;
  if (value === undefined || value === null) return schema;
  if (fits(schema, value)) return { ...schema, default: value };
  field.warn('Ignored: this default is not a value that the input allows');
  return schema;
}

function fits({ type, enum: allowed, minimum, maximum }: JsonObject, value: Json): boolean {
  if (Array.isArray(allowed) && !allowed.some((one) => canonicalJson(one) === canonicalJson(value)))
    return false;
  if (typeof value === 'number') {
    if (typeof minimum === 'number' && value < minimum) return false;
    if (typeof maximum === 'number' && value > maximum) return false;
  }
  return type === undefined || typesOf(value).some((name) => [type].flat().includes(name));
}

function typesOf(value: Json): string[] {
  if (Array.isArray(value)) return ['array'];
  if (isJsonObject(value)) return ['object'];
  const plain = isExactNumber(value) ? Number(value.rawJSON) : value;
  return Number.isInteger(plain) ? ['integer', 'number'] : [typeof plain];
}

/** Some providers refuse an enum that does not say its type. */
export function enumOf(values: Json[] | undefined): JsonObject {
  const type = ['string', 'integer', 'number', 'boolean'].find((name) =>
    values?.every((value) => typesOf(value).includes(name)),
  );
  return keywords({ type, enum: values });
}
