/** A coordinator delegates subtasks and writes the answer. A router has one member answer. */
export const TEAM_STRATEGIES = ['COORDINATOR', 'ROUTER'] as const;
export type TeamStrategy = (typeof TEAM_STRATEGIES)[number];

/** The tool that each kind of team is given, as rules and manifests name it. */
export const DELEGATION_TOOLS = {
  COORDINATOR: 'delegate_task',
  ROUTER: 'route_request',
} as const satisfies Record<TeamStrategy, string>;

/** The `source` of such a call in the ledger. */
export const DELEGATION_SOURCE = 'team';
