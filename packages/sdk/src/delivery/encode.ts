import { randomUUID } from 'node:crypto';
import { parseJson } from '../json/parse.ts';
import { isRecord } from '../json/reconcile.ts';
import { stringifyLeniently, stringifyRequest } from '../json/stringify.ts';
import type { Report } from '../wire.ts';

/** At three bytes a character, the values of one event still fit into a request. */
const VALUE_CHARACTERS = 250_000;
const METADATA_CHARACTERS = 32_000;

/** A copy as plain data, taken now, since the user's code may go on to change the value. */
export function snapshot(value: unknown): unknown {
  return value === undefined ? undefined : parseJson(stringifyLeniently(value, VALUE_CHARACTERS));
}

export function snapshotMetadata(metadata: unknown): Record<string, unknown> | undefined {
  if (metadata == null) return undefined;
  const copy = parseJson(stringifyLeniently(metadata, METADATA_CHARACTERS));
  return isRecord(copy) ? copy : { value: copy };
}

export function shorten(text: string, characters = VALUE_CHARACTERS): string {
  return text.length > characters ? `${text.slice(0, characters - 1)}…` : text;
}

/** The id is fixed here, so that the server knows a repeated event however often it is sent. */
export function encodeReport(report: Report): string {
  return stringifyRequest({ id: randomUUID(), ...report });
}
