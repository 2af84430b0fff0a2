import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import { fieldLabel, itemSchema, propertySchema } from './value-schema.ts';

export interface ValueChange {
  /** The labels that lead to the value, from the outside in. */
  labels: string[];
  /** Undefined where the value was added. */
  before: Json | undefined;
  /** Undefined where the value was removed. */
  after: Json | undefined;
}

/** The smallest values that differ. The order of an object's fields is no difference. */
export function findChanges(
  before: Json | undefined,
  after: Json | undefined,
  schema: JsonObject = {},
  labels: string[] = [],
): ValueChange[] {
  if (isJsonObject(before) && isJsonObject(after)) {
    const names = new Set([...Object.keys(before), ...Object.keys(after)]);
    return [...names].flatMap((name) => {
      const member = propertySchema(schema, name);
      const path = [...labels, fieldLabel(name, member)];
      return findChanges(ownValue(before, name), ownValue(after, name), member, path);
    });
  }
  // In lists of different lengths every later item would seem changed, so those are shown whole.
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    return before.flatMap((item, index) =>
      findChanges(item, after[index], itemSchema(schema), [...labels, `Item ${index + 1}`]),
    );
  }
  return JSON.stringify(before) === JSON.stringify(after) ? [] : [{ labels, before, after }];
}

function ownValue(object: JsonObject, name: string): Json | undefined {
  return Object.hasOwn(object, name) ? object[name] : undefined;
}
