import { HEADER_NAME } from '@signalbox/contracts';
import { z } from 'zod';
import type { DeclaredCredential } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { HEADER, NAME } from '../values.ts';
import { resolved } from './references.ts';

const TYPE = z.enum(['apiKey', 'http', 'oauth2', 'openIdConnect', 'mutualTLS']);
const PLACE = z.enum(['header', 'query', 'cookie']);
const KEY_NAME = z.string().regex(HEADER_NAME, 'Not a valid name for a key');
const MAX_WAYS = 10;

export function readSecurity(root: Field, requirements: Field): DeclaredCredential[][] {
  return requirements
    .items()
    .slice(0, MAX_WAYS)
    .map((way) =>
      way
        .members()
        .slice(0, MAX_WAYS)
        .map((named) => readScheme(root, named)),
    )
    .filter((way) => way.every((credential) => credential !== undefined));
}

function readScheme(root: Field, named: Field): DeclaredCredential | undefined {
  const name = named.key;
  const declared = root.at('components').at('securitySchemes').at(name);
  if (!declared.isPresent) named.fault(`There is no security scheme named "${name}"`);
  const scheme = resolved(root, declared);
  const type = scheme?.at('type').needed().read(TYPE);
  if (!scheme || !type) return undefined;
  if (type === 'apiKey') return readKey(scheme, name);

  const word = type === 'http' ? scheme.at('scheme').needed().read(NAME)?.toLowerCase() : type;
  if (word === 'basic') return { name, type: 'basic', header: 'Authorization', prefix: 'Basic ' };
  if (word === 'oauth2' || word === 'openIdConnect')
    scheme.warn(
      'Supply an access token. Signalbox does not obtain or renew one, nor check its scopes',
    );
  else if (word !== 'bearer') {
    scheme.warn(`Not applied: Signalbox cannot authenticate by ${word}`);
    return undefined;
  }
  return { name, type: 'bearer', header: 'Authorization', prefix: 'Bearer ' };
}

function readKey(scheme: Field, name: string): DeclaredCredential | undefined {
  const place = scheme.at('in').needed().read(PLACE);
  const key = scheme
    .at('name')
    .needed()
    .read(place === 'header' ? HEADER : KEY_NAME);
  if (!place || !key) return undefined;
  if (place === 'cookie') return { name, type: 'key', header: 'Cookie', prefix: `${key}=` };
  return { name, type: 'key', header: place === 'query' ? `?${key}` : key, prefix: '' };
}
