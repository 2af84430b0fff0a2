import type { Gate, JsonObject, Tool, ToolTier } from '@signalbox/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('tools')
export class ToolRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('json') inputSchema!: JsonObject;
  @Column('jsonb') http!: Tool['http'];
  /** The values of the headers. */
  @Column('text', { nullable: true }) sealedCredentials!: string | null;
  @Column('text') permission!: ToolTier;
  @Column('boolean') requireApproval!: boolean;
  @Column('jsonb', { nullable: true }) gate!: Gate | null;
  @Column('boolean') idempotent!: boolean;
  @Column('integer') timeoutMs!: number;
  @Column('timestamptz') createdAt!: Date;
}

export function toTool(row: ToolRow): Tool {
  return {
    id: row.id,
    name: row.name,
    description: row.description,
    inputSchema: row.inputSchema,
    http: row.http,
    permission: row.permission,
    requireApproval: row.requireApproval,
    gate: row.gate,
    idempotent: row.idempotent,
    timeoutMs: row.timeoutMs,
    createdAt: row.createdAt.toISOString(),
  };
}
