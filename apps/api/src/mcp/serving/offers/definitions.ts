import type { Tool } from '@modelcontextprotocol/server';
import { isJsonObject, type Agent, type Json, type JsonObject } from '@signalbox/contracts';
import { sha256 } from '../../../platform/index.ts';
import type { AnyTool } from '../../../tools/index.ts';
import { AGENT_INPUT } from './agent-tool.ts';

export const AGENT_PREFIX = 'agent_';

export type OfferedAgent = Pick<Agent, 'id' | 'name' | 'description'>;

/** Models take a name of up to 64 letters, digits, _ and -. An agent's id may be longer, or have dots. */
export function toolNameOf(agentId: string): string {
  const name = AGENT_PREFIX + agentId;
  if (/^[\w-]{1,64}$/.test(name)) return name;
  return `${name.replaceAll('.', '_').slice(0, 55)}_${sha256(agentId).slice(0, 8)}`;
}

export function describeAgent({ id, name, description }: OfferedAgent): Tool {
  return {
    name: toolNameOf(id),
    title: name,
    description:
      `Sends a message to the agent "${name}", and gives its answer. ${description}`.trim(),
    inputSchema: toInputSchema(AGENT_INPUT),
  };
}

export function describeTool(tool: AnyTool): Tool {
  const { name, description, inputSchema, permission, idempotent } = tool;
  return {
    name,
    description,
    inputSchema: toInputSchema(inputSchema),
    annotations: { readOnlyHint: permission === 'read', idempotentHint: idempotent },
  };
}

/** Clients refuse the whole list if one tool has `true` or `false` for a property's schema. */
function toInputSchema(schema: JsonObject): Tool['inputSchema'] {
  const { properties } = schema;
  const entries = isJsonObject(properties) ? Object.entries(properties) : undefined;
  const spelledOut = entries?.map(([name, property]) => [name, asObject(property)] as const);
  return {
    ...schema,
    type: 'object',
    ...(spelledOut && { properties: Object.fromEntries(spelledOut) }),
  } as Tool['inputSchema'];
}

function asObject(schema: Json): Json {
  if (typeof schema !== 'boolean') return schema;
  return schema ? {} : { not: {} };
}
