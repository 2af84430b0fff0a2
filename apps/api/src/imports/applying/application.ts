import type { Difference, ImportItem } from '@signalbox/contracts';
import type { CredentialSet, TxCtx } from '../../platform/index.ts';
import type { Declaration } from '../declaration.ts';
import type { ImportRow, Summary } from '../import-row.ts';

/** A declaration to put in force, with what the administrator gave along with it. */
export interface Application<Kind extends Declaration = Declaration> {
  id: string;
  declaration: Kind;
  previous: ImportRow | undefined;
  prefix: string;
  baseUrl: string | null;
  /** Left out, a project keeps the one that it has. */
  root?: string | null;
  /** Agents' ids by the names of a suite's targets. */
  targets?: Record<string, string>;
  credential?: string;
  credentials?: CredentialSet;
  /** False where only the settings change, which brings back no tool that was deleted. */
  isNewFile: boolean;
}

/** Puts one kind of declaration in force. */
export interface Importer<Kind extends Declaration = Declaration> {
  apply(ctx: TxCtx, application: Application<Kind>): Promise<Applied>;
  /** Left out where what an import made outlasts it. */
  removeAll?(ctx: TxCtx, importId: string): Promise<void>;
}

export interface Applied
  extends Summary, Pick<ImportRow, 'declaration' | 'sealedCredentials' | 'manifestId'> {
  items: ImportItem[];
  removed: ImportItem[];
  differences: Difference[];
}
