import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The user that SIGNALBOX_ADMIN_KEY acts as. */
export const BUILT_IN_ADMIN_ID = '00000000-0000-4000-8000-000000000001';

@Entity('users')
export class UserRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') email!: string;
  @Column('text') name!: string;
  @Column('text') role!: string;
  @Column('text', { array: true }) labels!: string[];
  @Column('boolean') disabled!: boolean;
  @Column('text', { nullable: true }) passwordHash!: string | null;
  @Column('text', { nullable: true }) slackId!: string | null;
  @Column('text', { nullable: true }) ssoIssuer!: string | null;
  @Column('text', { nullable: true }) ssoSubject!: string | null;
  @Column('timestamptz') createdAt!: Date;
}
