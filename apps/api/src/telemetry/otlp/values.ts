import { isExactNumber, parseJson, type Json } from '@signalbox/contracts';
import protobuf from 'protobufjs';
import type { WireSpan } from './encoding.ts';

const MAX_DEPTH = 32;
const TOO_DEEP = `[nested deeper than ${MAX_DEPTH} levels]`;

const Long = protobuf.util.Long as new () => object;

type Open = WireSpan['open'];

/** A list of `{key, value}` as plain values. What has no known form is null, and never a fault. */
export function readAttributes(list: unknown, open: Open, depth = 0): Map<string, Json> {
  const attributes = new Map<string, Json>();
  for (const attribute of Array.isArray(list) ? list : []) {
    const { key, value } = fieldsOf(attribute);
    if (typeof key === 'string') attributes.set(key, readValue(value, open, depth));
  }
  return attributes;
}

/** The digits of a 64-bit integer, however the encoding carried it. */
export function digitsOf(value: unknown): string | undefined {
  const text = isExactNumber(value) ? value.rawJSON : isScalar(value) ? String(value) : '';
  return /^-?\d{1,20}$/.test(text) ? text : undefined;
}

function readValue(wire: unknown, open: Open, depth: number): Json {
  const value = fieldsOf(wire);
  const { stringValue, boolValue, intValue, doubleValue, bytesValue } = value;
  if (typeof stringValue === 'string') return stringValue;
  if (typeof boolValue === 'boolean') return boolValue;
  if (intValue != null) return readInteger(intValue);
  if (doubleValue != null) return readDouble(doubleValue);
  if (Buffer.isBuffer(bytesValue)) return bytesValue.toString('base64');
  if (typeof bytesValue === 'string') return bytesValue;

  const kind = value.arrayValue ? 'arrayValue' : 'kvlistValue';
  if (!value[kind]) return null;
  if (depth >= MAX_DEPTH) return TOO_DEEP;
  const { values } = fieldsOf(open(kind, value[kind]));
  if (kind === 'kvlistValue') return Object.fromEntries(readAttributes(values, open, depth + 1));
  return Array.isArray(values) ? values.map((item) => readValue(item, open, depth + 1)) : [];
}

function readInteger(value: unknown): Json {
  const digits = digitsOf(value);
  return digits === undefined ? readDouble(value) : parseJson(String(BigInt(digits)));
}

/** JSON has no NaN or infinity, so those stay words. */
function readDouble(value: unknown): Json {
  if (isExactNumber(value)) return value;
  if (!isScalar(value)) return null;
  return Number.isFinite(Number(value)) ? Number(value) : String(value);
}

/** The protobuf library gives a 64-bit integer as an object of two halves that prints as digits. */
function isScalar(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number' || value instanceof Long;
}

/** Only the fields that were sent: a decoded message inherits a default for every other. */
export function fieldsOf(message: unknown): Record<string, unknown> {
  return typeof message === 'object' ? { ...message } : {};
}
