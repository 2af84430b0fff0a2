import { z } from 'zod';
import { isJsonObject, type Json, type JsonObject } from './json.ts';

/** An enum that is accepted in any letter case and comes out as declared. */
export function anyCaseEnum<const Values extends readonly [string, ...string[]]>(
  values: Values,
): z.ZodType<Values[number], string> {
  const declared = new Map(values.map((value) => [value.toLowerCase(), value]));
  return z.preprocess(
    (input: string) =>
      typeof input === 'string' ? (declared.get(input.toLowerCase()) ?? input) : input,
    z.enum(values),
  );
}

/** Drops repeats, so that a list of names or ids is a set. */
export function setOf<Item extends z.ZodType<string>>(
  item: Item,
  max: number,
): z.ZodType<string[], z.input<Item>[]> {
  return z
    .array(item)
    .max(max)
    .overwrite((items) => [...new Set(items)]);
}

/** Automation tools send an unset field as null or as empty text, and their ids as numbers. */
export function unlessBlank<Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> {
  const tidy = (given: unknown): unknown => {
    if (given === null || given === '') return undefined;
    return typeof given === 'number' ? String(given) : given;
  };
  return z.preprocess(tidy, schema.optional());
}

/** For a union that is told apart by a `type`, which is then accepted in any letter case. */
export function withTypeIn(letterCase: 'upper' | 'lower'): (given: unknown) => unknown {
  return (given) => {
    if (!isJsonObject(given) || typeof given.type !== 'string') return given;
    return {
      ...given,
      type: letterCase === 'upper' ? given.type.toUpperCase() : given.type.toLowerCase(),
    };
  };
}

export const idSchema = z.guid('Must be an id (a UUID)').toLowerCase();
export const timeSchema = z.iso.datetime();
export const nameSchema = z.string().trim().min(1, 'Must not be empty').max(200);
export const dollarLimitSchema = z.number().min(1e-9, 'Must be more than 0').max(1e9);
export const noteSchema = z.string().trim().max(10_000);

const labelSchema = z
  .string()
  .trim()
  .min(1, 'Must not be empty')
  .max(100)
  .regex(/^[^,]*$/, 'Must not contain a comma');
export const labelsSchema = setOf(labelSchema, 200);

export const httpUrlSchema = z
  .string()
  .trim()
  .max(2000)
  .refine((text) => /^https?:\/\//i.test(text) && URL.canParse(text), {
    error: 'Must be a full address that starts with http:// or https://',
    abort: true,
  })
  .refine((text) => {
    const url = new URL(text);
    return url.username === '' && url.password === '';
  }, 'Must not hold a user name or password; use a credential instead');

/** A time in a query string: ISO 8601 with a zone, or a date, which is read in UTC. */
function timeBound(timeOfDay: string): z.ZodType<string, string> {
  return z
    .union([z.iso.datetime({ offset: true }), z.iso.date()], {
      error: 'Must be an ISO 8601 date or time, such as 2026-01-31T09:00:00Z',
    })
    .transform((text) => new Date(text.includes('T') ? text : `${text}T${timeOfDay}Z`))
    .refine((date) => date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999, {
      error: 'Must lie between the years 1 and 9999',
    })
    .transform((date) => date.toISOString());
}

/** Both ends are inclusive, and a date covers its whole day. */
export const timeRangeFields = {
  from: timeBound('00:00:00.000').optional(),
  to: timeBound('23:59:59.999').optional(),
};

// These pass the parsed value through untouched: `z.json()` would take exact numbers apart.
export const jsonSchema = z.unknown() as z.ZodType<Json, Json>;
export const jsonObjectSchema = z
  .unknown()
  .refine(isJsonObject, 'Must be a JSON object')
  .meta({ type: 'object' }) as unknown as z.ZodType<JsonObject, JsonObject>;

export const deletedSchema = z.object({ id: z.string() });
export type Deleted = z.infer<typeof deletedSchema>;
