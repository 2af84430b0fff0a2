import type { Json } from '@signalbox/contracts';
import { z } from 'zod';
import { invalidFields } from '../../platform/index.ts';
import type { WireSpan } from './encoding.ts';
import { digitsOf, fieldsOf, readAttributes } from './values.ts';

export interface Span {
  traceId: string;
  spanId: string;
  parentId: string | null;
  /** It has no parent in the process that made it. */
  isRoot: boolean;
  name: string;
  /** Microseconds since 1970, which a double holds exactly. Null if not sent. */
  start: number | null;
  end: number | null;
  error: string | null;
  attributes: Map<string, Json>;
}

/** Two flags: it is known whether the parent is remote, and it is. */
const REMOTE_PARENT = 0x3_00;
const ERROR_CODES = new Set<unknown>([2, 'STATUS_CODE_ERROR']);
const NO_ID = /^0*$/;

/** Bytes in protobuf, and hexadecimal digits of either case in JSON. */
function hexOf(id: unknown): unknown {
  if (id == null || (Array.isArray(id) && id.length === 0)) return '';
  if (Buffer.isBuffer(id)) return id.toString('hex');
  return typeof id === 'string' ? id.toLowerCase() : id;
}

function idSchema(bytes: number, { optional = false } = {}): z.ZodType<string> {
  const form = new RegExp(`^[0-9a-f]{${2 * bytes}}$`);
  const error = `Must be ${bytes} bytes (in JSON, ${2 * bytes} hexadecimal digits), not all zero`;
  const isValid = (id: string) => (NO_ID.test(id) ? optional : form.test(id));
  return z.preprocess(hexOf, z.string({ error }).refine(isValid, { error }));
}

const timeSchema = z.preprocess(
  (time) => digitsOf(time ?? 0) ?? '',
  z
    .string()
    .regex(/^\d+$/, 'Must be a whole number of nanoseconds since 1970')
    .transform((digits) => Number(BigInt(digits) / 1000n) || null),
);

const listSchema = z.custom<unknown[]>(Array.isArray, 'Must be a list').nullish();

const spanSchema = z.object({
  traceId: idSchema(16),
  spanId: idSchema(8),
  parentSpanId: idSchema(8, { optional: true }),
  name: z.string().nullish(),
  startTimeUnixNano: timeSchema,
  endTimeUnixNano: timeSchema,
  flags: z.preprocess((flags) => Number(digitsOf(flags) ?? 0), z.number()),
  status: z.object({ code: z.unknown().optional(), message: z.string().nullish() }).nullish(),
  attributes: listSchema,
  events: listSchema,
});

/** Throws a `Problem` that names the field at fault. */
export function readSpan(wire: WireSpan): Span {
  const parsed = spanSchema.safeParse(wire.fields);
  if (!parsed.success) {
    throw invalidFields(
      parsed.error.issues.map(({ path, message }) => ({ path: path.join('.'), message })),
    );
  }

  const { traceId, spanId, parentSpanId, name, flags, status, events, ...rest } = parsed.data;
  if (parentSpanId === spanId) {
    throw invalidFields([{ path: 'parentSpanId', message: 'A span cannot be its own parent' }]);
  }
  const parentId = NO_ID.test(parentSpanId) ? null : parentSpanId;
  const attributes = readAttributes(rest.attributes, wire.open);
  const causes = [status?.message, exceptionOf(events ?? [], wire), attributes.get('error.type')];
  const cause = causes.find((text): text is string => typeof text === 'string' && text !== '');

  return {
    traceId,
    spanId,
    parentId,
    isRoot: parentId === null || (flags & REMOTE_PARENT) === REMOTE_PARENT,
    name: name ?? '',
    start: rest.startTimeUnixNano,
    end: rest.endTimeUnixNano,
    error: ERROR_CODES.has(status?.code) ? (cause ?? 'The span ended with an error.') : null,
    attributes,
  };
}

/** The id by which to name a span that was refused, if it has anything like one. */
export function claimedIdOf({ fields }: WireSpan): string | undefined {
  const id = hexOf(fieldsOf(fields).spanId);
  return typeof id === 'string' && id !== '' ? id : undefined;
}

function exceptionOf(events: unknown[], { open }: WireSpan): Json | undefined {
  const last = events.findLast((event) => fieldsOf(event).name === 'exception');
  const attributes = readAttributes(fieldsOf(last).attributes, open);
  return attributes.get('exception.message') ?? attributes.get('exception.type');
}
