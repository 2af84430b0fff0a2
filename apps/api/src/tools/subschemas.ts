import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';

/** The schemas, and all that they bring in by `$ref` or by one of the keywords. */
export function expand(
  root: JsonObject,
  declared: (Json | undefined)[],
  keywords: readonly string[],
): JsonObject[] {
  const found = new Set(declared.filter(isJsonObject));
  for (const schema of found) {
    const branches = keywords.flatMap((keyword) => schema[keyword]);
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

export function schemaOfMember(
  { properties, additionalProperties }: JsonObject,
  name: string,
): Json | undefined {
  return isJsonObject(properties) && Object.hasOwn(properties, name)
    ? properties[name]
    : additionalProperties;
}

export function schemaOfItem({ prefixItems, items }: JsonObject, index: number): Json | undefined {
  const tuple = prefixItems ?? items;
  return (Array.isArray(tuple) ? tuple[index] : undefined) ?? items;
}
