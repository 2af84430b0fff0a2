import type { ImportFormat } from '@signalbox/contracts';

export const FORMAT_NAMES: Record<ImportFormat, string> = {
  paso: 'paso',
  anvil: 'Anvil',
  openapi: 'OpenAPI',
  uapk: 'UAPK manifest',
};
