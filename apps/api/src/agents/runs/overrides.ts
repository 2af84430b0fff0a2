import type { AgentLimits } from '@signalbox/contracts';
import type { KnowledgeScope } from '../../knowledge/index.ts';
import { SECOND } from '../../platform/index.ts';
import type { RunDefinition } from '../engine/run-store.ts';

/** What one run does otherwise than its agent. A team's members stay as they are. */
export interface RunOverrides {
  providerId: string | null;
  model: string | null;
  addedInstructions: string;
  /** It can only shorten the agent's own. */
  timeoutSeconds: number;
  tools: string[] | undefined;
  /** Null: it searches nothing. Undefined: the agent's collections. */
  knowledge: KnowledgeScope | null | undefined;
  stopsAtCalls: boolean;
}

export function overridden(own: RunDefinition, overrides: RunOverrides): RunDefinition {
  const { knowledge } = overrides;
  return {
    ...own,
    providerId: overrides.providerId ?? own.providerId,
    model: overrides.model ?? own.model,
    // Another model may not know the agent's setting.
    reasoning: overrides.model === null ? own.reasoning : null,
    instructions: [own.instructions, overrides.addedInstructions].filter(Boolean).join('\n\n'),
    limits: within(own.limits, overrides.timeoutSeconds * SECOND),
    tools: overrides.tools ?? own.tools,
    hasKnowledge: knowledge === undefined ? own.hasKnowledge : knowledge !== null,
    knowledgeScope: knowledge ?? undefined,
    stopsAtCalls: overrides.stopsAtCalls,
  };
}

/** The limits with no more time than is left. */
export function within(limits: AgentLimits, timeLeftMs: number | null): AgentLimits {
  if (timeLeftMs === null) return limits;
  const left = Math.max(1, Math.ceil(timeLeftMs / SECOND));
  return { ...limits, timeoutSeconds: Math.min(left, limits.timeoutSeconds ?? left) };
}
