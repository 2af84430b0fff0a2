import type { JsonObject, Manifest } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { notEnforcedIn } from './terms.ts';

export interface ManifestRow extends Omit<Manifest, 'notEnforced' | 'registeredAt' | 'changedAt'> {
  document: JsonObject;
  registeredAt: Date;
  changedAt: Date | null;
}

/** At most one of an agent's manifests is. */
export const IS_IN_FORCE: Sql = sql`status IN ('ACTIVE', 'SUSPENDED')`;

export function toManifest(row: ManifestRow): Manifest {
  return {
    id: row.id,
    agentId: row.agentId,
    agentName: row.agentName,
    agentVersion: row.agentVersion,
    version: row.version,
    status: row.status,
    hash: row.hash,
    terms: row.terms,
    notEnforced: notEnforcedIn(row.document),
    registeredAt: row.registeredAt.toISOString(),
    registeredBy: row.registeredBy,
    changedAt: row.changedAt?.toISOString() ?? null,
    changedBy: row.changedBy,
    note: row.note,
  };
}
