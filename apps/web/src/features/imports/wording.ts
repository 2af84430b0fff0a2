import type { ImportFormat } from '@signalbox/contracts';

export const FORMAT_NAMES: Record<ImportFormat, string> = {
  'agents-md-wizard': 'agents-md-wizard',
  mcpsmithy: 'mcpsmithy',
  pickled: 'pickled',
  paso: 'paso',
  anvil: 'Anvil',
  openapi: 'OpenAPI',
  uapk: 'UAPK manifest',
};
