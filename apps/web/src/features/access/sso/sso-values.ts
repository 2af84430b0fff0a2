import type { SsoSettings } from '@signalbox/contracts';
import { optionalText } from '../../../lib/use-api-form.ts';

/** A field without a value holds `''`. */
export interface SsoValues extends Pick<
  SsoSettings,
  'enabled' | 'name' | 'scopes' | 'emailDomains' | 'groupsClaim' | 'passwordsOff'
> {
  issuer: string;
  clientId: string;
  clientSecret: string;
  defaultRole: string;
  mappings: MappingValues[];
}

interface MappingValues {
  /** Keeps a row's focus while rows are moved. */
  key: number;
  value: string;
  groupId: string;
  role: string;
}

export function toValues(settings: SsoSettings): SsoValues {
  const { hasClientSecret: _hasClientSecret, redirectUri: _redirectUri, ...stored } = settings;
  return {
    ...stored,
    issuer: stored.issuer ?? '',
    clientId: stored.clientId ?? '',
    clientSecret: '',
    defaultRole: stored.defaultRole ?? '',
    mappings: stored.mappings.map(({ value, groupId, role }, key) => ({
      key,
      value,
      groupId: groupId ?? '',
      role: role ?? '',
    })),
  };
}

export function newMapping(others: MappingValues[]): MappingValues {
  return {
    key: Math.max(0, ...others.map(({ key }) => key + 1)),
    value: '',
    groupId: '',
    role: '',
  };
}

export function toRequest(values: SsoValues): unknown {
  return {
    ...values,
    issuer: optionalText(values.issuer) ?? null,
    clientId: optionalText(values.clientId) ?? null,
    clientSecret: optionalText(values.clientSecret),
    defaultRole: values.defaultRole || null,
    mappings: values.mappings.map(({ value, groupId, role }) => ({
      value,
      groupId: groupId || null,
      role: role || null,
    })),
  };
}
