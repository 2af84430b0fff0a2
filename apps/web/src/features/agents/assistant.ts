import { ASSISTANT_ID, type Agent } from '@signalbox/contracts';

/** Every install starts with it, so it does not count as an agent of the user's own. */
export function isAssistant({ id }: Pick<Agent, 'id'>): boolean {
  return id === ASSISTANT_ID;
}

export function withAssistantLast(agents: readonly Agent[] = []): Agent[] {
  return agents.toSorted((a, b) => Number(isAssistant(a)) - Number(isAssistant(b)));
}
