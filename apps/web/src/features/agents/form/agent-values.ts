import type { Agent, AgentKind, AgentLimits, FieldError, TeamStrategy } from '@signalbox/contracts';
import { optionalNumber, type NumberValue } from '../../../lib/use-api-form.ts';
import { isAssistant } from '../assistant.ts';

export interface AgentValues {
  id: string;
  name: string;
  kind: AgentKind;
  description: string;
  groupId: string;
  providerId: string;
  model: string;
  reasoning: string;
  instructions: string;
  tools: string[];
  strategy: TeamStrategy | '';
  members: string[];
  limits: Record<keyof AgentLimits, NumberValue>;
}

const BLANK: AgentValues = {
  id: '',
  name: '',
  kind: 'HOSTED',
  description: '',
  groupId: '',
  providerId: '',
  model: '',
  reasoning: '',
  instructions: '',
  tools: [],
  strategy: '',
  members: [],
  limits: { maxSteps: '', timeoutSeconds: '', maxTokens: '', maxCostUsd: '', maxRepeats: '' },
};

export function toAgentValues(agent: Agent | undefined): AgentValues {
  if (!agent) return BLANK;

  const { id, name, kind, description, instructions, tools, limits } = agent;
  return {
    id,
    name,
    kind,
    description,
    instructions,
    tools,
    strategy: agent.strategy ?? '',
    members: agent.members,
    groupId: agent.groupId ?? '',
    providerId: agent.providerId ?? '',
    model: agent.model ?? '',
    reasoning: agent.reasoning ?? '',
    limits: { ...BLANK.limits, ...limits },
  };
}

/** The schema takes a missing provider, which only the assistant may have. */
export function checkAgent(values: AgentValues): FieldError[] {
  const lacksProvider =
    values.kind === 'HOSTED' && values.providerId === '' && !isAssistant(values);
  return lacksProvider ? [{ path: 'providerId', message: 'Must not be empty' }] : [];
}

export function toAgentRequest(values: AgentValues): unknown {
  const { name, kind, description, limits } = values;
  const common = {
    id: values.id || idFromName(name),
    name,
    kind,
    description,
    groupId: values.groupId || null,
    tools: values.tools,
    limits: Object.fromEntries(
      Object.entries(limits).map(([limit, value]) => [limit, optionalNumber(value) ?? null]),
    ),
  };
  if (kind === 'EXTERNAL') return { ...common, limits: { ...common.limits, maxSteps: null } };

  return {
    ...common,
    providerId: values.providerId || null,
    model: isAssistant(common) && values.providerId === '' ? null : values.model,
    reasoning: values.reasoning || null,
    instructions: values.instructions,
    strategy: values.strategy || null,
    members: values.strategy === '' ? [] : values.members,
  };
}

/** "Café support" becomes `cafe-support`. */
export function idFromName(name: string): string {
  const letters = name.normalize('NFKD').replaceAll(/\p{M}/gu, '').toLowerCase();
  return (letters.match(/[a-z\d]+/g) ?? []).join('-').slice(0, 100);
}
