import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import { countFaults } from './argument-schema.ts';
import { BuiltInTool, type AnyTool } from './built-in-tool.ts';
import { expand, schemaOfItem, schemaOfMember } from './subschemas.ts';

/**
 * The arguments with the schema's defaults for what they leave out, or `given` itself if that adds
 * nothing. To a tool that was entered by hand, a `default` is only a note for the model.
 */
export function withDefaults(tool: AnyTool | undefined, given: JsonObject): JsonObject {
  if (!tool || tool instanceof BuiltInTool || !tool.source) return given;
  return fillDefaults(tool.inputSchema, given);
}

export function fillDefaults(root: JsonObject, given: JsonObject): JsonObject {
  const filled = fill(root, [root], given) as JsonObject;
  if (filled === given || countFaults(root, filled) === 0) return filled;

  // Real schemas have defaults that they would refuse, and those must not spoil a good call.
  let best = given;
  let faults = countFaults(root, best);
  for (const [name, value] of Object.entries(filled)) {
    if (value === given[name]) continue;
    const tried = { ...best, [name]: value };
    const faultsThen = countFaults(root, tried);
    if (faultsThen <= faults) [best, faults] = [tried, faultsThen];
  }
  return best;
}

/** What does not change is not copied. */
function fill(root: JsonObject, declared: (Json | undefined)[], value: Json): Json {
  const schemas = certain(root, declared);
  if (Array.isArray(value)) {
    const items = value.map((item, index) => {
      const ofItem = schemas.map((schema) => schemaOfItem(schema, index));
      return fill(root, ofItem, item);
    });
    return items.every((item, index) => item === value[index]) ? value : items;
  }
  if (!isJsonObject(value) || schemas.length === 0) return value;

  const ofMember = (name: string): (Json | undefined)[] =>
    schemas.map((schema) => schemaOfMember(schema, name));
  const members = new Map(
    Object.entries(value).map(([name, member]) => [name, fill(root, ofMember(name), member)]),
  );
  for (const { properties } of schemas) {
    for (const name of isJsonObject(properties) ? Object.keys(properties) : []) {
      if (members.has(name)) continue;
      const preset = certain(root, ofMember(name)).find((each) => 'default' in each)?.default;
      // Generators write a default of null for an argument that is merely optional.
      if (preset !== undefined && preset !== null) members.set(name, preset);
    }
  }
  const isSame = [...members].every(([name, member]) => member === value[name]);
  return isSame ? value : Object.fromEntries(members);
}

/** Which branch of a choice is meant is unknown, so its defaults stay out. */
function certain(root: JsonObject, declared: (Json | undefined)[]): JsonObject[] {
  return expand(root, declared, ['allOf']);
}
