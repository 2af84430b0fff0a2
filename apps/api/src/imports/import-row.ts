import type { Import, ImportFormat } from '@signalbox/contracts';
import type { Declaration } from './declaration.ts';

export type Summary = Pick<
  Import,
  'baseUrl' | 'credentials' | 'itemCount' | 'project' | 'suite' | 'warnings'
>;

export interface ImportRow {
  id: string;
  format: ImportFormat;
  name: string;
  prefix: string;
  fileName: string;
  /** An administrator's, in place of the file's. */
  baseUrl: string | null;
  declaration: Declaration;
  /** The secrets by name. They serve only the servers that this declaration sends them to. */
  sealedCredentials: string | null;
  manifestId: string | null;
  summary: Summary;
  importedAt: Date;
  importedBy: string;
}

export function toImport(row: Omit<ImportRow, 'declaration' | 'sealedCredentials'>): Import {
  return {
    id: row.id,
    format: row.format,
    name: row.name,
    prefix: row.prefix,
    fileName: row.fileName,
    ...row.summary,
    manifestId: row.manifestId,
    importedAt: row.importedAt.toISOString(),
    importedBy: row.importedBy,
  };
}
