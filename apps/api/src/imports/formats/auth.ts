import { headerValueSchema } from '@signalbox/contracts';
import { z } from 'zod';
import type { DeclaredCredential } from '../declaration.ts';
import type { Field } from '../reading/field.ts';
import { HEADER, NAME } from './values.ts';

const TYPE = z.enum(['bearer', 'api_key', 'basic', 'oauth2', 'custom', 'none']);
const USUAL_PREFIXES = { bearer: 'Bearer', basic: 'Basic', key: '' };
const SENT_AS = {
  bearer: 'bearer',
  oauth2: 'bearer',
  basic: 'basic',
  api_key: 'key',
  custom: 'key',
} as const;

/** The `auth` block, which paso and Anvil write alike. */
export function readAuth(auth: Field, usualName: string): DeclaredCredential[][] {
  if (!auth.isMapping()) return [];
  auth.warnOfOthers(['type', 'header', 'prefix', 'env_var', 'description']);
  const declared = auth.at('type').needed().read(TYPE);
  const name = auth.at('env_var').read(NAME) ?? usualName;
  const header = auth.at('header').read(HEADER);
  const ownPrefix = auth.at('prefix').read(headerValueSchema);

  if (declared === undefined || declared === 'none') return [];
  if (declared === 'custom' && header === undefined) {
    auth
      .at('type')
      .warn(
        `Not applied: the file does not say how ${name} is sent. Store it as a header of each tool`,
      );
    return [];
  }

  const type = SENT_AS[declared];
  const prefix = ownPrefix ?? USUAL_PREFIXES[type];
  return [[{ name, type, header: header ?? 'Authorization', prefix: prefix && `${prefix} ` }]];
}
