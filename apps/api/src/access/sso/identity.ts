import { emailSchema, isJsonObject } from '@signalbox/contracts';
import { oneLine, repairText, truncate } from '../../platform/index.ts';
import { refused } from './refusals.ts';

export type Claims = Record<string, unknown>;

/** What a provider says of a person. */
export interface Identity {
  issuer: string;
  subject: string;
  email: string;
  /** Undefined if the provider does not say. */
  emailVerified: boolean | undefined;
  name: string | undefined;
  groups: string[];
}

const LONGEST_NAME = 190;

/** Many providers keep the ID token small, and tell the rest at their UserInfo endpoint. */
export function isComplete(idToken: Claims, groupsClaim: string): boolean {
  const wanted = ['email', 'email_verified', 'name', groupsClaim];
  return wanted.every((name) => claimAt(idToken, name) !== undefined);
}

export function readIdentity(
  idToken: Claims & { iss: string; sub: string },
  userInfo: Claims,
  groupsClaim: string,
): Identity {
  const claims = { ...userInfo, ...idToken };
  const email = emailOf(claims);
  if (email === undefined) {
    throw refused(
      'The provider sent no email address for you. An administrator can add the scope "email".',
    );
  }

  const groups = claimAt(claims, groupsClaim);
  // Read as "no groups", this would take a person's groups and role away.
  if (groups === undefined && claimAt(claims['_claim_names'], groupsClaim) !== undefined) {
    throw refused(
      'You are in more groups than the provider will send. An administrator can have it send only those assigned to Signalbox.',
    );
  }

  return {
    issuer: idToken.iss,
    subject: idToken.sub,
    email,
    emailVerified: verdictOn(email, idToken) ?? verdictOn(email, userInfo),
    name: nameOf(claims),
    groups: [groups].flat().filter((value) => typeof value === 'string'),
  };
}

/** A name with dots is tried whole first, since some providers name their claims with URLs. */
function claimAt(claims: unknown, path: string): unknown {
  if (!isJsonObject(claims)) return undefined;
  if (Object.hasOwn(claims, path)) return claims[path];
  const [first = '', ...rest] = path.split('.');
  return Object.hasOwn(claims, first) ? claimAt(claims[first], rest.join('.')) : undefined;
}

function emailOf({ email }: Claims): string | undefined {
  // Lower-casing turns a few letters into ASCII ones, such as the Kelvin sign into another's "k".
  if (typeof email !== 'string' || email !== repairText(email).normalize('NFKC')) return undefined;
  return emailSchema.safeParse(email).data;
}

/** It counts only beside the address that it is about. Some providers send it as text. */
function verdictOn(email: string, claims: Claims): boolean | undefined {
  const { email_verified: verified } = claims;
  if (verified === undefined || emailOf(claims) !== email) return undefined;
  return verified === true || verified === 'true';
}

function nameOf({ name }: Claims): string | undefined {
  if (typeof name !== 'string') return undefined;
  return truncate(oneLine(repairText(name)).trim(), LONGEST_NAME) || undefined;
}
