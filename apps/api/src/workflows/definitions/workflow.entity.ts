import type { Step, Workflow } from '@signalbox/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('workflows')
export class WorkflowRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('text') description!: string;
  /** In the order of their `stepOrder`. */
  @Column('json') steps!: Step[];
  @Column('integer') version!: number;
  @Column('timestamptz') createdAt!: Date;
}

export function toWorkflow(row: WorkflowRow): Workflow {
  return {
    id: row.id,
    name: row.name,
    description: row.description,
    steps: row.steps,
    version: row.version,
    createdAt: row.createdAt.toISOString(),
  };
}
