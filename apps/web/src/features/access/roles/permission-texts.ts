import type { Permission } from '@signalbox/contracts';

type Area =
  | 'Agents'
  | 'Sessions'
  | 'Approvals'
  | 'Tools and rules'
  | 'Workflows'
  | 'Schedules'
  | 'Checks'
  | 'Knowledge'
  | 'Own memories'
  | 'Administration';

/** In the order of the form. */
export const PERMISSION_TEXTS: Record<Permission, [area: Area, allows: string]> = {
  'agents:read': ['Agents', 'Read agents and guidelines'],
  'agents:run': ['Agents', 'Run any agent'],
  'agents:manage': ['Agents', 'Change agents and guidelines'],
  'models:manage': ['Agents', 'Change providers and prices'],
  'sessions:read': ['Sessions', 'Read own and groups’ sessions'],
  'sessions:read:all': ['Sessions', 'Widen that to every session'],
  'sessions:terminate': ['Sessions', 'Stop sessions and agents'],
  'sessions:export': ['Sessions', 'Export sessions'],
  'sessions:hold': ['Sessions', 'Place and release legal holds'],
  'sessions:import': ['Sessions', 'Import conversations'],
  'ledger:verify': ['Sessions', 'Verify the whole ledger'],
  'approvals:read': ['Approvals', 'Read requests'],
  'approvals:review': ['Approvals', 'Approve and reject'],
  'approvals:reveal': ['Approvals', 'See unmasked arguments'],
  'approvals:configure': ['Approvals', 'Set up channels, and reassign'],
  'notifications:read': ['Approvals', 'Get in-app notifications'],
  'tools:read': ['Tools and rules', 'Read tools'],
  'tools:run': ['Tools and rules', 'Call any tool'],
  'tools:manage': ['Tools and rules', 'Change tools and MCP servers'],
  'rules:read': ['Tools and rules', 'Read and try rules'],
  'rules:manage': ['Tools and rules', 'Change rules and manifests'],
  'workflows:read': ['Workflows', 'Read workflows'],
  'workflows:run': ['Workflows', 'Run any workflow'],
  'workflows:manage': ['Workflows', 'Change workflows'],
  'schedules:read': ['Schedules', 'Read schedules and history'],
  'schedules:create': ['Schedules', 'Create schedules'],
  'schedules:modify': ['Schedules', 'Change, pause and run them'],
  'schedules:delete': ['Schedules', 'Delete schedules'],
  'checks:read': ['Checks', 'Read suites and results'],
  'checks:run': ['Checks', 'Run any suite'],
  'checks:manage': ['Checks', 'Change suites'],
  'knowledge:read': ['Knowledge', 'Read and search collections'],
  'knowledge:create': ['Knowledge', 'Create collections'],
  'knowledge:ingest': ['Knowledge', 'Add documents and sources'],
  'knowledge:modify': ['Knowledge', 'Change settings and labels'],
  'knowledge:assign': ['Knowledge', 'Assign collections to agents'],
  'knowledge:delete': ['Knowledge', 'Delete knowledge'],
  'memories:read': ['Own memories', 'Read memories'],
  'memories:create': ['Own memories', 'Add memories'],
  'memories:delete': ['Own memories', 'Merge and delete memories'],
  'budgets:read': ['Administration', 'Read budgets'],
  'budgets:manage': ['Administration', 'Change budgets'],
  'metrics:read': ['Administration', 'Read Prometheus metrics'],
  'audit:read': ['Administration', 'Read the audit log'],
  'access:manage': ['Administration', 'Manage access and settings'],
};
