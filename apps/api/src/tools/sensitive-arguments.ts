import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import { MASK } from '../platform/index.ts';

/** The arguments, with each one masked that the schema marks as sensitive. */
export function maskSensitive(root: JsonObject, given: Json): Json {
  const mask = (declared: (Json | undefined)[], value: Json): Json => {
    const schemas = applying(root, declared);
    if (value !== given && value !== null && schemas.some((schema) => isSensitive(schema)))
      return MASK;

    if (Array.isArray(value)) {
      return value.map((item, index) =>
        mask(
          schemas.map((schema) => schemaOfItem(schema, index)),
          item,
        ),
      );
    }
    if (!isJsonObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, member]) => [
        name,
        mask(
          schemas.map((schema) => schemaOfMember(schema, name)),
          member,
        ),
      ]),
    );
  };
  return mask([root], given);
}

function isSensitive(schema: JsonObject): boolean {
  return (
    schema.writeOnly === true ||
    schema.format === 'password' ||
    schema['x-sensitive'] === true ||
    schema.sensitive === true
  );
}

/** The schemas and all that they bring in. Any branch counts: masking too much does less harm. */
function applying(root: JsonObject, declared: (Json | undefined)[]): JsonObject[] {
  const found = new Set(declared.filter(isJsonObject));
  for (const schema of found) {
    const branches = [schema.allOf, schema.anyOf, schema.oneOf, schema.then, schema.else].flat();
    for (const next of [resolve(root, schema.$ref), ...branches])
      if (isJsonObject(next)) found.add(next);
  }
  return [...found];
}

function resolve(root: JsonObject, reference: Json | undefined): Json | undefined {
  if (typeof reference !== 'string' || !reference.startsWith('#')) return undefined;
  return reference
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce<Json | undefined>((node, step) => (isJsonObject(node) ? node[step] : undefined), root);
}

function schemaOfMember(
  { properties, additionalProperties }: JsonObject,
  name: string,
): Json | undefined {
  return isJsonObject(properties) && Object.hasOwn(properties, name)
    ? properties[name]
    : additionalProperties;
}

function schemaOfItem({ prefixItems, items }: JsonObject, index: number): Json | undefined {
  const tuple = prefixItems ?? items;
  return (Array.isArray(tuple) ? tuple[index] : undefined) ?? items;
}
