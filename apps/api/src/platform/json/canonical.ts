import { hash } from 'node:crypto';
import { isJsonObject } from '@signalbox/contracts';

/** Printable ASCII but for the two characters that JSON escapes. */
const PLAIN_TEXT = /^[ !#-[\]-~]*$/;

/**
 * The one spelling of a value that is hashed and signed: RFC 8785, except that a number which a
 * double cannot hold keeps its text. Stored ledgers depend on it, so it can never change.
 */
export function canonicalJson(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (value === null || value === undefined) return 'null';
  if (Array.isArray(value)) return `[${value.map((item) => canonicalJson(item)).join(',')}]`;
  if (!isJsonObject(value)) return JSON.stringify(value);

  let members = '';
  for (const key of Object.keys(value).toSorted()) {
    const member = value[key];
    if (member === undefined) continue;
    members += `${members === '' ? '' : ','}${quoted(key)}:${canonicalJson(member)}`;
  }
  return `{${members}}`;
}

function quoted(text: string): string {
  return PLAIN_TEXT.test(text) ? `"${text}"` : JSON.stringify(text);
}

/** Equal but for the order of members. What is absent equals nothing. */
export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === undefined || b === undefined) return false;
  return a === b || canonicalJson(a) === canonicalJson(b);
}

export function sha256(text: string): string {
  return hash('sha256', text);
}

export function hashJson(value: unknown): string {
  return sha256(canonicalJson(value));
}
