import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('prices')
export class PriceRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') model!: string;
  @Column('double precision') inputPerMillion!: number;
  @Column('double precision') outputPerMillion!: number;
  @Column('double precision', { nullable: true }) cacheReadPerMillion!: number | null;
  @Column('double precision', { nullable: true }) cacheWritePerMillion!: number | null;
  @Column('timestamptz') createdAt!: Date;
}
