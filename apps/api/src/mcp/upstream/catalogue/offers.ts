import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  isJsonObject,
  TOOL_TIERS,
  type Json,
  type JsonObject,
  type McpDefinition,
  type ToolTier,
} from '@signalbox/contracts';
import { RE2JS } from 're2js';
import { hashJson, repairJson } from '../../../platform/index.ts';
import { schemaFault } from '../../../tools/index.ts';

/** A tool as its server offers it now. */
export interface Offer {
  remoteName: string;
  definition: McpDefinition;
  version: string;
  /** Why it cannot be a tool in the registry. */
  fault: string | null;
}

const MAX_NAME_LENGTH = 256;
const MAX_DESCRIPTION_LENGTH = 20_000;

/** One faulty tool spoils no other. Without a name, it is left out. */
export async function readOffers(listed: Json[]): Promise<Offer[]> {
  const offers = new Map<string, Offer>();
  for (const tool of listed.map((each) => repairJson(each))) {
    if (!isJsonObject(tool)) continue;
    const { name } = tool;
    if (typeof name !== 'string' || name === '' || name.length > MAX_NAME_LENGTH) continue;

    const definition = definitionOf(tool);
    const fault = offers.has(name) ? 'The server lists this name twice' : faultOf(definition);
    offers.set(name, { remoteName: name, definition, version: hashJson(definition), fault });
    // Compiling a schema takes milliseconds, and there can be hundreds.
    await nextTurn();
  }
  return [...offers.values()];
}

export function suggestedTier({ annotations = {} }: McpDefinition): ToolTier {
  if (annotations.readOnlyHint === true) return 'read';
  return annotations.destructiveHint === true ? 'admin' : 'write';
}

export function isHigher(tier: ToolTier, than: ToolTier): boolean {
  return TOOL_TIERS.indexOf(tier) > TOOL_TIERS.indexOf(than);
}

/**
 * The schema without the patterns that RE2 cannot run, such as the look-ahead in Zod's pattern for
 * an email address. The server still checks those itself.
 */
export function checkableSchema(schema: JsonObject): JsonObject {
  const kept = Object.entries(schema).filter(
    ([keyword, value]) => keyword !== 'pattern' || typeof value !== 'string' || isLinear(value),
  );
  return Object.fromEntries(kept.map(([keyword, value]) => [keyword, checkablePart(value)]));
}

function checkablePart(part: Json): Json {
  if (Array.isArray(part)) return part.map((item) => checkablePart(item));
  return isJsonObject(part) ? checkableSchema(part) : part;
}

function isLinear(pattern: string): boolean {
  try {
    RE2JS.compile(RE2JS.translateRegExp(pattern));
    return true;
  } catch {
    return false;
  }
}

function definitionOf(tool: JsonObject): McpDefinition {
  const { title, description, inputSchema, outputSchema, annotations } = tool;
  return {
    ...(typeof title === 'string' && { title }),
    description: typeof description === 'string' ? description : '',
    inputSchema: isJsonObject(inputSchema) ? inputSchema : { type: 'object' },
    ...(isJsonObject(outputSchema) && { outputSchema }),
    ...(isJsonObject(annotations) && { annotations }),
  };
}

function faultOf({ description, inputSchema }: McpDefinition): string | null {
  if (description.length > MAX_DESCRIPTION_LENGTH)
    return `Its description is longer than ${MAX_DESCRIPTION_LENGTH} characters`;
  const inSchema = schemaFault(checkableSchema(inputSchema));
  return inSchema ? `inputSchema: ${inSchema}` : null;
}
