import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Problem } from '../../platform/index.ts';
import { readIdentity, type Claims } from './identity.ts';

const TOKEN = { iss: 'https://id.example.com', sub: '1', email: 'a@example.com' };

it.each<[string, Claims, string[]]>([
  ['groups', { groups: ['a', 7, 'b'] }, ['a', 'b']],
  ['groups', { groups: 'only' }, ['only']],
  ['groups', {}, []],
  ['realm_access.roles', { realm_access: { roles: ['a'] } }, ['a']],
  ['https://example.com/groups', { 'https://example.com/groups': ['a'] }, ['a']],
  ['constructor.name', {}, []],
])('reads the claim %s from %j', (claim, claims, groups) => {
  expect(readIdentity({ ...TOKEN, ...claims }, {}, claim).groups).toEqual(groups);
});

it.each<[Claims, Claims, boolean | undefined]>([
  [{ email_verified: 'true' }, {}, true],
  [{ email_verified: 'false' }, {}, false],
  [{}, { email: 'A@example.com', email_verified: true }, true],
  [{}, { email: 'other@example.com', email_verified: true }, undefined],
])('takes %j with the user info %j as verified: %s', (claims, userInfo, verified) => {
  expect(readIdentity({ ...TOKEN, ...claims }, userInfo, 'groups').emailVerified).toBe(verified);
});

it.each<[Claims, string]>([
  [{ email: undefined }, 'no email address'],
  [{ email: '\u212Aim@example.com' }, 'no email address'],
  [{ _claim_names: { groups: 'src1' } }, 'more groups'],
])('refuses %j', (claims, words) => {
  expect(() => readIdentity({ ...TOKEN, ...claims }, {}, 'groups')).toThrow(words);
});

it('gives text that can be stored, or a refusal, whatever the claims hold', async () => {
  const value = fc.oneof(fc.jsonValue(), fc.string({ unit: 'binary' }), fc.constant('a\0@b'));
  const claims = fc.record({ email: value, name: value, groups: value }, { requiredKeys: [] });

  await fc.assert(
    fc.property(claims, (given) => {
      let text: string;
      try {
        const { email, name = '' } = readIdentity({ ...TOKEN, ...given }, {}, 'groups.inner');
        text = email + name;
      } catch (error) {
        return error instanceof Problem;
      }
      return text.isWellFormed() && !text.includes('\0');
    }),
    { seed: 1 },
  );
});
