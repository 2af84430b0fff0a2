import type { McpServer } from '@signalbox/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('mcp_servers')
export class McpServerRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) url!: string | null;
  @Column('text', { nullable: true }) command!: string | null;
  @Column('text', { array: true }) args!: string[];
  @Column('text') prefix!: string;
  /** Of its headers, or of its program's environment variables. */
  @Column('text', { array: true }) credentialNames!: string[];
  @Column('text', { nullable: true }) sealedCredentials!: string | null;
  @Column('integer') revision!: number;
  @Column('text', { nullable: true }) software!: string | null;
  @Column('text', { nullable: true }) protocolVersion!: string | null;
  @Column('text', { nullable: true }) error!: string | null;
  @Column('timestamptz') checkedAt!: Date;
  @Column('timestamptz') createdAt!: Date;
}

type Settings = Pick<
  McpServer,
  'id' | 'name' | 'transport' | 'url' | 'headerNames' | 'command' | 'args' | 'envNames' | 'prefix'
>;

/** What an administrator has set, without the credentials. */
export function settingsOf(row: McpServerRow): Settings {
  const isHttp = row.url !== null;
  return {
    id: row.id,
    name: row.name,
    transport: isHttp ? 'HTTP' : 'STDIO',
    url: row.url,
    headerNames: isHttp ? row.credentialNames : [],
    command: row.command,
    args: row.args,
    envNames: isHttp ? [] : row.credentialNames,
    prefix: row.prefix,
  };
}
