import type { Provider, ProviderKind } from '@signalbox/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('providers')
export class ProviderRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('text') kind!: ProviderKind;
  @Column('text', { nullable: true }) baseUrl!: string | null;
  @Column('text', { nullable: true }) sealedCredentials!: string | null;
  @Column('timestamptz') createdAt!: Date;
}

export function toProvider(row: ProviderRow): Provider {
  return {
    id: row.id,
    name: row.name,
    kind: row.kind,
    baseUrl: row.baseUrl,
    hasApiKey: row.sealedCredentials !== null,
    createdAt: row.createdAt.toISOString(),
  };
}
