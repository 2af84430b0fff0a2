import type {
  Agent,
  AgentKind,
  AgentLimits,
  ReasoningEffort,
  TeamStrategy,
} from '@signalbox/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('agents')
export class AgentRow {
  @PrimaryColumn('text') id!: string;
  @Column('text') name!: string;
  @Column('text') kind!: AgentKind;
  @Column('text') description!: string;
  @Column('text') instructions!: string;
  @Column('integer') instructionsVersion!: number;
  @Column('uuid', { nullable: true }) providerId!: string | null;
  @Column('text', { nullable: true }) model!: string | null;
  @Column('text', { nullable: true }) reasoning!: ReasoningEffort | null;
  @Column('text', { array: true }) tools!: string[];
  @Column('text', { nullable: true }) strategy!: TeamStrategy | null;
  @Column('text', { array: true }) members!: string[];
  @Column('uuid', { nullable: true }) groupId!: string | null;
  @Column('jsonb') limits!: AgentLimits;
  @Column('jsonb', { nullable: true }) paused!: Agent['paused'];
  @Column('timestamptz') createdAt!: Date;
}

export function toAgent(row: AgentRow): Agent {
  return {
    id: row.id,
    name: row.name,
    kind: row.kind,
    description: row.description,
    instructions: row.instructions,
    instructionsVersion: row.instructionsVersion,
    providerId: row.providerId,
    model: row.model,
    reasoning: row.reasoning,
    tools: row.tools,
    strategy: row.strategy,
    members: row.members,
    groupId: row.groupId,
    limits: row.limits,
    paused: row.paused,
    createdAt: row.createdAt.toISOString(),
  };
}
