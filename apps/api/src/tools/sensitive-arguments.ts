import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import { MASK } from '../platform/index.ts';
import { expand, schemaOfItem, schemaOfMember } from './subschemas.ts';

/** Any branch counts: masking too much does less harm. */
const BRANCHES = ['allOf', 'anyOf', 'oneOf', 'then', 'else'];

/** The arguments, with each one masked that the schema marks as sensitive. */
export function maskSensitive(root: JsonObject, given: Json): Json {
  const mask = (declared: (Json | undefined)[], value: Json): Json => {
    const schemas = expand(root, declared, BRANCHES);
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
