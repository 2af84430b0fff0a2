import { isJsonObject, type FieldError, type Json, type JsonObject } from '@signalbox/contracts';
import { propertySchema } from '../../../ui/values/value-schema.ts';
import { readJson } from './value-draft.ts';

const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a JSON list',
  object: 'a JSON object',
};

/** What a field takes, in words. Undefined if it takes text, or its schema does not say. */
export function describeType({ type }: JsonObject): string | undefined {
  const types = [type].flat().filter((each) => typeof each === 'string');
  if (types.includes('string')) return undefined;
  return types.map((each) => TYPE_NAMES[each]).find((name) => name !== undefined);
}

/** Text stays text, so that an order number such as 1042 does not turn into a number. */
export function takesJson(schema: JsonObject, value: Json | undefined): boolean {
  return describeType(schema) !== undefined || (value !== undefined && typeof value !== 'string');
}

/** What is not JSON stays as it was typed: it may be a template, or not finished yet. */
export function fromTyped(text: string, isJson: boolean): Json {
  const parsed = isJson ? readJson(text) : undefined;
  return parsed === undefined ? text : parsed;
}

export function requiredNames({ required }: JsonObject): string[] {
  return Array.isArray(required) ? required.filter((name) => typeof name === 'string') : [];
}

/** What no run could get past, whatever its templates give. */
export function checkFields(value: JsonObject, schema: JsonObject, path: string): FieldError[] {
  const missing = requiredNames(schema)
    .filter((name) => !Object.hasOwn(value, name))
    .map((name) => ({ path: `${path}.${name}`, message: 'The tool needs this argument' }));

  const mistyped = Object.entries(value).flatMap(([name, member]): FieldError[] => {
    const memberSchema = propertySchema(schema, name);
    if (isJsonObject(member)) return checkFields(member, memberSchema, `${path}.${name}`);

    const wanted = describeType(memberSchema);
    if (!wanted || typeof member !== 'string' || member.includes('{{')) return [];
    return [{ path: `${path}.${name}`, message: `Enter ${wanted}, or a {{ template }}` }];
  });

  return [...missing, ...mistyped];
}

export function isWithin({ path }: FieldError, field: string): boolean {
  return path === field || path.startsWith(`${field}.`);
}

/** The errors about a field and its parts, with paths that start there. */
export function errorsWithin(errors: readonly FieldError[], field: string): FieldError[] {
  return errors
    .filter((error) => isWithin(error, field))
    .map(({ path, message }) => ({ path: path.slice(field.length + 1), message }));
}

export function describeErrors(errors: readonly FieldError[]): string {
  return errors.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('. ');
}
