import { z } from 'zod';
import { anyCaseEnum, httpUrlSchema } from './fields.ts';

export const HTTP_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'] as const;
export type HttpMethod = (typeof HTTP_METHODS)[number];

export const BODY_ENCODINGS = ['json', 'form', 'multipart', 'text', 'none'] as const;

export const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]{1,100}$/;
const storedNameSchema = z.string().regex(/^\??[\w!#$%&'*+.^`|~-]{1,100}$/);
export const headerValueSchema = z
  .string()
  .trim()
  .max(8192)
  .regex(/^[\x20-\x7e]*$/, 'Must be printable ASCII on one line');

const placeSchema = z.strictObject({
  in: z.enum(['path', 'query', 'header', 'body']),
  name: z.string().min(1).max(200).optional().describe("Default: the argument's own"),
  style: z
    .enum(['comma', 'space', 'pipe', 'brackets', 'spread', 'json', 'file'])
    .optional()
    .describe('How a list or an object is written. `file` sends a multipart field as a file'),
});
export type ArgumentPlace = z.infer<typeof placeSchema>;

const placesSchema = z
  .record(z.string().max(200), placeSchema)
  .describe('By argument. Others go in the body of a POST, PUT or PATCH, and else in the query');

const bodySchema = z.strictObject({
  encoding: z.enum(BODY_ENCODINGS),
  argument: z.string().max(200).optional().describe('The one whose value is the whole body'),
  contentType: headerValueSchema.optional().describe("Default: the encoding's own"),
});
export type EndpointBody = z.infer<typeof bodySchema>;

export const endpointInputSchema = z.strictObject({
  method: anyCaseEnum(HTTP_METHODS),
  url: httpUrlSchema.describe('`{name}` in the path or query takes the argument of that name'),
  headers: z
    .record(storedNameSchema, headerValueSchema.nullable())
    .refine((headers) => Object.keys(headers).length <= 50, 'At most 50 headers')
    .optional()
    .describe(
      'Stored encrypted and never returned. `?name` is a query parameter. An update merges: null removes one',
    ),
  places: placesSchema.optional(),
  body: bodySchema.optional().describe('Default: a JSON object'),
});

export const endpointSchema = z.object({
  method: z.enum(HTTP_METHODS),
  url: z.string(),
  headerNames: z.array(z.string()),
  places: placesSchema.optional(),
  body: bodySchema.optional(),
  credentials: z
    .array(z.object({ name: z.string(), header: z.string() }))
    .optional()
    .describe('The tool is unavailable until each of these headers is stored'),
  forbidden: z
    .object({ below: z.string(), paths: z.array(z.string()) })
    .optional()
    .describe('Patterns of the paths, below that one, which no argument may lead to'),
});
export type ToolEndpoint = z.infer<typeof endpointSchema>;
