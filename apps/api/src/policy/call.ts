import type { JsonObject, Session } from '@signalbox/contracts';
import type { AgentFacts } from '../access/index.ts';
import { Expressions, toVariables, type Variables } from '../platform/index.ts';

export type SessionFacts = Pick<
  Session,
  | 'id'
  | 'origin'
  | 'userId'
  | 'toolCalls'
  | 'modelCalls'
  | 'inputTokens'
  | 'outputTokens'
  | 'costUsd'
  | 'tools'
>;

/** A tool call as the policy sees it. */
export interface PolicyCall {
  tool: string;
  input: JsonObject;
  agent: AgentFacts;
  /** As it was before the call. */
  session: SessionFacts;
}

export const FRESH_SESSION: SessionFacts = {
  id: '',
  origin: 'GATEWAY',
  userId: null,
  toolCalls: 0,
  modelCalls: 0,
  inputTokens: 0,
  outputTokens: 0,
  costUsd: 0,
  tools: [],
};

export function sessionFactsOf(session: SessionFacts): SessionFacts {
  const names = Object.keys(FRESH_SESSION) as (keyof SessionFacts)[];
  return Object.fromEntries(names.map((name) => [name, session[name]])) as SessionFacts;
}

export const CONDITIONS = new Expressions(['tool', 'input', 'agent', 'session']);

export function variablesOf(call: PolicyCall): Variables {
  return toVariables({ tool: call.tool, input: call.input, ...fixedVariablesOf(call) });
}

/** The variables whose fields are the same for every call. */
export function fixedVariablesOf({
  agent,
  session,
}: Pick<PolicyCall, 'agent' | 'session'>): Record<string, JsonObject> {
  return {
    agent: { id: agent.id, name: agent.name, groupId: agent.groupId },
    session: {
      id: session.id,
      origin: session.origin,
      userId: session.userId,
      toolCalls: session.toolCalls,
      modelCalls: session.modelCalls,
      tokens: (session.inputTokens ?? 0) + (session.outputTokens ?? 0),
      costUsd: session.costUsd ?? 0,
      tools: session.tools,
    },
  };
}
