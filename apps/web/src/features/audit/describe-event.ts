import { isJsonObject, type AuditEvent, type Json, type JsonObject } from '@signalbox/contracts';
import { humanize } from '../../lib/format.ts';
import { readablePolicyDetails } from './describe-policy.ts';

const ACTIONS: Record<string, string> = {
  'collection.rebuild_started': 'Rebuild started',
  'collection.rebuild_cancelled': 'Rebuild cancelled',
  'document.created': 'Document added',
  'hold.placed': 'Legal hold placed',
  'hold.released': 'Legal hold released',
  'knowledge.searched_as': 'Searched knowledge as',
  'mcp_server.created': 'MCP server registered',
  'mcp_server.updated': 'MCP server updated',
  'mcp_server.deleted': 'MCP server deleted',
  'mcp_server.tools_changed': 'MCP server changed its tools',
  'mcp_server.tools_accepted': 'MCP tools accepted',
  'retention.purged': 'Purged',
  'siem_stream.created': 'SIEM stream created',
  'siem_stream.updated': 'SIEM stream updated',
  'siem_stream.deleted': 'SIEM stream deleted',
  'sso.updated': 'Single sign-on updated',
  'user.turned_away': 'Turned away by single sign-on',
};

const KNOWLEDGE_TYPES = /^(?:collection|document|knowledge)\./;
const POLICY_TYPES = /^(?:rule|manifest)\./;

export function actionOf({ type }: Pick<AuditEvent, 'type'>): string {
  return ACTIONS[type] ?? humanize(type);
}

export function isAboutKnowledge({ type }: Pick<AuditEvent, 'type'>): boolean {
  return KNOWLEDGE_TYPES.test(type);
}

/**
 * An event's details for reading, without what its subject says or what was never set. Its labels
 * are in words, and one about knowledge gets names for the ids that `names` knows.
 */
export function readableDetails(
  event: Pick<AuditEvent, 'type' | 'data'>,
  names: ReadonlyMap<string, string>,
): JsonObject {
  const { details, name: subject } = event.data;
  if (POLICY_TYPES.test(event.type)) return readablePolicyDetails(details);

  const { labels, ...others } = details;
  const readable: JsonObject = labels === undefined ? {} : { labels: listLabels(labels) };
  if (!isAboutKnowledge(event)) {
    // In an update, an empty value is news: something was cleared.
    const isNew = event.type.endsWith('.created');
    const telling = Object.entries(details).filter(
      ([field, value]) => !(field === 'name' && value === subject) && !(isNew && isUnset(value)),
    );
    return { ...Object.fromEntries(telling), ...readable };
  }

  for (const [field, value] of Object.entries(others)) {
    const isInSubject =
      value === subject || (field === 'collectionId' && event.type.startsWith('document.'));
    if (isUnset(value) || isInSubject) continue;

    const name = field.endsWith('Id') && typeof value === 'string' && names.get(value);
    if (name) readable[field.slice(0, -'Id'.length)] = name;
    else readable[field] = value;
  }
  return readable;
}

function isUnset(value: Json): boolean {
  return value === null || value === '' || (Array.isArray(value) && value.length === 0);
}

function listLabels(labels: Json = null): Json {
  if (isJsonObject(labels)) return { from: listLabels(labels.from), to: listLabels(labels.to) };
  if (!Array.isArray(labels)) return labels;
  return labels.filter((label) => typeof label === 'string').join(' + ') || 'none';
}
