import { hash } from 'node:crypto';
import { isJsonObject } from '@signalbox/contracts';

/**
 * The one spelling of a value that is hashed and signed: RFC 8785, except that a number which a
 * double cannot hold keeps its text. Stored ledgers depend on it, so it can never change.
 */
export function canonicalJson(value: unknown): string {
  if (typeof value !== 'object') return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map((item) => canonicalJson(item)).join(',')}]`;
  if (!isJsonObject(value)) return JSON.stringify(value);

  let members = '';
  for (const key of Object.keys(value).toSorted()) {
    const member = value[key];
    if (member === undefined) continue;
    members += `${members === '' ? '' : ','}${JSON.stringify(key)}:${canonicalJson(member)}`;
  }
  return `{${members}}`;
}

export function sha256(text: string): string {
  return hash('sha256', text);
}

export function hashJson(value: unknown): string {
  return sha256(canonicalJson(value));
}
