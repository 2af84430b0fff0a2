import type { Search, SearchMode } from '@signalbox/contracts';
import type { KnowledgeSearch } from '../search.ts';

/** How one search is made. The sandbox runs one, or two side by side. */
export interface Settings {
  mode: SearchMode;
  topK: number | undefined;
  /** `user:ID` or `agent:ID`. Without it, the user searches as themselves. */
  who: string | undefined;
}

export type Side = 'A' | 'B';

export interface Trial {
  side: Side;
  settings: Settings;
}

export function trialsOf({
  mode = 'HYBRID',
  topK,
  as,
  modeB,
  topKB,
  asB,
}: KnowledgeSearch): Trial[] {
  const first: Trial = { side: 'A', settings: { mode, topK, who: as } };
  if (modeB === undefined) return [first];
  return [first, { side: 'B', settings: { mode: modeB, topK: topKB, who: asB } }];
}

export function toSearch(side: Side, { mode, topK, who }: Settings): KnowledgeSearch {
  if (side === 'B') return { modeB: mode, topKB: topK, asB: who };
  return { mode: mode === 'HYBRID' ? undefined : mode, topK, as: who };
}

export function idIn(who: string | undefined, kind: 'user' | 'agent'): string | undefined {
  return who?.startsWith(`${kind}:`) ? who.slice(kind.length + 1) : undefined;
}

export function toRequest(
  query: string,
  collectionId: string | undefined,
  { mode, topK, who }: Settings,
): Search {
  const agentId = idIn(who, 'agent');
  const scope = agentId === undefined ? { collectionId } : { agentId };
  return { query, mode, topK, asUserId: idIn(who, 'user'), ...scope };
}
