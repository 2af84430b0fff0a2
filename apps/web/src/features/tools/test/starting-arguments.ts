import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import { propertySchema } from '../../../ui/values/value-schema.ts';

const BLANKS = new Map<Json | undefined, Json>([
  ['boolean', false],
  ['array', []],
]);

/** The required arguments, each with the value that its schema suggests or a blank one. */
export function startingArguments(schema: JsonObject): JsonObject {
  const required = [schema.required].flat().filter((name) => typeof name === 'string');
  return Object.fromEntries(required.map((name) => [name, startOf(propertySchema(schema, name))]));
}

function startOf(schema: JsonObject): Json {
  const suggested = schema.default ?? schema.const ?? [schema.enum].flat()[0];
  if (suggested !== undefined) return suggested;

  const type = [schema.type].flat().find((each) => each !== 'null');
  if (type === 'number' || type === 'integer') return schema.minimum ?? 0;
  if (type === 'object' || isJsonObject(schema.properties)) return startingArguments(schema);
  return BLANKS.get(type) ?? '';
}
