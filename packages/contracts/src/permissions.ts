export const PERMISSIONS = [
  'access:manage',
  'agents:manage',
  'agents:read',
  'agents:run',
  'approvals:configure',
  'approvals:read',
  'approvals:reveal',
  'approvals:review',
  'audit:read',
  'knowledge:assign',
  'knowledge:create',
  'knowledge:delete',
  'knowledge:ingest',
  'knowledge:modify',
  'knowledge:read',
  'ledger:verify',
  'models:manage',
  'schedules:create',
  'schedules:delete',
  'schedules:modify',
  'schedules:read',
  'sessions:export',
  'sessions:import',
  'sessions:read',
  'sessions:read:all',
  'sessions:terminate',
  'tools:manage',
  'tools:read',
] as const;
export type Permission = (typeof PERMISSIONS)[number];

export const ROLES = ['admin', 'operator', 'reviewer', 'member', 'viewer'] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_PERMISSIONS: Record<Role, readonly Permission[]> = {
  admin: PERMISSIONS,
  operator: [
    'agents:read',
    'agents:run',
    'approvals:read',
    'ledger:verify',
    'schedules:create',
    'schedules:delete',
    'schedules:modify',
    'schedules:read',
    'sessions:export',
    'sessions:read',
    'sessions:read:all',
    'sessions:terminate',
    'tools:read',
  ],
  reviewer: ['agents:read', 'approvals:read', 'approvals:review', 'tools:read'],
  member: [
    'agents:read',
    'agents:run',
    'knowledge:create',
    'knowledge:ingest',
    'knowledge:read',
    'sessions:read',
    'tools:read',
  ],
  viewer: [
    'agents:read',
    'approvals:read',
    'knowledge:read',
    'schedules:read',
    'sessions:read',
    'tools:read',
  ],
};

/** What an agent's own key may do. It reaches only that agent's sessions and approvals. */
export const AGENT_KEY_PERMISSIONS: readonly Permission[] = ['approvals:read', 'sessions:read'];
