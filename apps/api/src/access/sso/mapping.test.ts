import { expect, it } from 'vitest';
import { placementOf } from './mapping.ts';

const STAFF = { value: 'staff', groupId: 'everyone', role: null };
const mappings = [
  STAFF,
  { value: 'ops', groupId: 'everyone', role: 'operator' },
  { value: 'support', groupId: 'desk', role: 'member' },
];
const user = { role: 'reviewer', groupIds: ['desk', 'by hand'] };

it('gives the first role in the order of the mappings, and every group once', () => {
  expect(placementOf(['support', 'ops', 'staff'], { mappings, defaultRole: null })).toEqual({
    role: 'operator',
    groupIds: ['everyone', 'desk'],
  });
});

it('takes back what no value gives any more, comparing exactly', () => {
  expect(placementOf(['Support'], { mappings, defaultRole: 'viewer' }, user)).toEqual({
    role: 'viewer',
    groupIds: ['by hand'],
  });
});

it('leaves roles to administrators while no mapping gives one', () => {
  const settings = { mappings: [STAFF], defaultRole: null };

  expect(placementOf([], settings, user).role).toBe('reviewer');
  expect(placementOf(['staff'], settings).role).toBeNull();
});
