import { isJsonObject, type JsonObject } from '@signalbox/contracts';
import { humanize, showInvisible } from '../../lib/format.ts';

// A schema may say nothing about a value, so each of these falls back on the empty schema.

export function propertySchemas(schema: JsonObject): JsonObject {
  return isJsonObject(schema.properties) ? schema.properties : {};
}

export function propertySchema(schema: JsonObject, name: string): JsonObject {
  const properties = propertySchemas(schema);
  const member = Object.hasOwn(properties, name) ? properties[name] : undefined;
  return isJsonObject(member) ? member : {};
}

export function itemSchema(schema: JsonObject): JsonObject {
  return isJsonObject(schema.items) ? schema.items : {};
}

/** The title in the field's own schema, or else its name in words. */
export function fieldLabel(name: string, { title }: JsonObject): string {
  return showInvisible(typeof title === 'string' && title.trim() !== '' ? title : humanize(name));
}
