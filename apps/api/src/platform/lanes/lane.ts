/**
 * Work waits in lanes. It keeps its order within one, while the lanes take turns at job slots and
 * connections. A session's work is in the lane of its agent and origin, so a flood of an agent's
 * requests does not hold up even its own schedule.
 */
export function laneOf({ origin, agentId }: { origin: string; agentId: string }): string {
  return `${origin}:${agentId}`;
}
