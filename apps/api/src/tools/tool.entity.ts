import type {
  Gate,
  JsonObject,
  Tool,
  ToolKind,
  ToolLimits,
  ToolSource,
  ToolTemplate,
  ToolTier,
} from '@signalbox/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('tools')
export class ToolRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('json') inputSchema!: JsonObject;
  @Column('jsonb', { nullable: true }) http!: Tool['http'];
  @Column('json', { nullable: true }) template!: ToolTemplate | null;
  @Column('jsonb', { nullable: true }) source!: ToolSource | null;
  @Column('text', { nullable: true }) unavailable!: string | null;
  @Column('jsonb') limits!: ToolLimits;
  /** The values of the headers. */
  @Column('text', { nullable: true }) sealedCredentials!: string | null;
  @Column('text') permission!: ToolTier;
  @Column('boolean') requireApproval!: boolean;
  @Column('jsonb', { nullable: true }) gate!: Gate | null;
  @Column('boolean') idempotent!: boolean;
  @Column('integer') timeoutMs!: number;
  @Column('timestamptz') createdAt!: Date;
}

export function kindOf({ http, template, source }: ToolRow): ToolKind {
  if (source?.type === 'MCP') return 'MCP';
  if (template) return 'TEMPLATE';
  return http ? 'HTTP' : 'DECLARED';
}

export function toTool(row: ToolRow): Tool {
  return {
    id: row.id,
    name: row.name,
    description: row.description,
    inputSchema: row.inputSchema,
    http: row.http,
    template: row.template,
    kind: kindOf(row),
    source: row.source,
    unavailable: row.unavailable,
    limits: row.limits,
    permission: row.permission,
    requireApproval: row.requireApproval,
    gate: row.gate,
    idempotent: row.idempotent,
    timeoutMs: row.timeoutMs,
    createdAt: row.createdAt.toISOString(),
  };
}
