import type { ImportFormat } from '@signalbox/contracts';

export const FORMAT_NAMES: Record<ImportFormat, string> = {
  'agents-md-wizard': 'agents-md-wizard',
  paso: 'paso',
  anvil: 'Anvil',
  openapi: 'OpenAPI',
  uapk: 'UAPK manifest',
};
