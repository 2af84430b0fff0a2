import {
  isJsonObject,
  jsonToText,
  type Change,
  type Json,
  type JsonObject,
} from '@signalbox/contracts';
import { humanize } from '../../lib/format.ts';
import { describeChange } from '../policy/index.ts';

/** In the order of reading. The subject already gives the name, unless that is what changed. */
const LABELS = {
  version: 'version',
  name: 'name',
  enabled: 'state',
  action: 'action',
  tools: 'tools',
  when: 'condition',
  changes: 'changes',
  reason: 'reason',
  severity: 'severity',
  gate: 'approval',
  note: 'note',
  agentId: 'agentId',
  hash: 'hash',
};

/** The details of an event about a rule or a manifest, in the words of their pages. */
export function readablePolicyDetails(details: JsonObject): JsonObject {
  const readable: JsonObject = {};
  for (const [field, label] of Object.entries(LABELS)) {
    const value = details[field] ?? null;
    if (isJsonObject(value) && 'from' in value && 'to' in value) {
      readable[label] = describeEdit(field, value.from, value.to);
    } else if (field !== 'name' && inWords(field, value) !== null) {
      readable[label] = inWords(field, value);
    }
  }
  return readable;
}

function describeEdit(field: string, from: Json, to: Json): JsonObject {
  if (isJsonObject(from) && isJsonObject(to)) {
    const edited = Object.keys(to).filter((setting) => from[setting] !== to[setting]);
    return { from: pick(from, edited), to: pick(to, edited) };
  }
  const unset = field === 'when' ? 'always' : 'none';
  return { from: inWords(field, from) ?? unset, to: inWords(field, to) ?? unset };
}

function pick(object: JsonObject, fields: string[]): JsonObject {
  return Object.fromEntries(fields.map((field) => [field, object[field] ?? null]));
}

function inWords(field: string, value: Json): Json {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'string' && ['action', 'severity'].includes(field)) return humanize(value);
  if (isJsonObject(value))
    return pick(
      value,
      Object.keys(value).filter((name) => value[name] !== null),
    );
  if (!Array.isArray(value)) return value;

  const items =
    field === 'changes' ? (value as Change[]).map(describeChange) : value.map(jsonToText);
  return items.join(' + ') || null;
}
