import { isJsonObject, jsonToText, type Json, type JsonObject } from './json.ts';

type McpBlock = JsonObject & { type: string };

/**
 * The `output` of a call to an MCP server's tool is that server's result as it came, also where
 * `isError` makes the call's status ERROR. The output is null if no result came.
 */
export type McpResult = JsonObject & {
  content: McpBlock[];
  structuredContent?: Json;
  isError?: boolean;
};

export const MCP_RESULT_FIELDS = ['content', 'structuredContent', 'isError', '_meta'];

/** The field that a block of each type cannot be without. */
const PAYLOADS = new Map([
  ['text', 'text'],
  ['image', 'data'],
  ['audio', 'data'],
  ['resource', 'resource'],
  ['resource_link', 'uri'],
]);

export function isMcpResult(output: unknown): output is McpResult {
  return (
    isJsonObject(output) &&
    Array.isArray(output.content) &&
    Object.keys(output).every((field) => MCP_RESULT_FIELDS.includes(field)) &&
    output.content.every((block) => isBlock(block))
  );
}

/** Any tool's output as a model or a person reads it. Binary content is named, not spelled out. */
export function outputToText(output: Json): string {
  if (output === null) return '';
  if (!isMcpResult(output)) return jsonToText(output);

  const parts = output.content.map((block) => blockToText(block));
  const { structuredContent } = output;
  if (structuredContent !== undefined) {
    // Servers are asked to repeat it as a text block, and most do.
    const structured = JSON.stringify(structuredContent);
    const squeezed = withoutSpace(structured);
    if (!parts.some((part) => withoutSpace(part) === squeezed)) parts.push(structured);
  }
  return parts.length > 0 ? parts.join('\n') : jsonToText(output);
}

function isBlock(block: Json): boolean {
  if (!isJsonObject(block) || typeof block.type !== 'string') return false;
  const payload = PAYLOADS.get(block.type);
  return payload !== undefined && block[payload] !== undefined;
}

function blockToText(block: McpBlock): string {
  if (block.type === 'text') return jsonToText(block.text ?? '');
  if (block.type === 'resource_link')
    return note('Link', [block.name, block.uri, block.mimeType, block.description]);
  if (!isJsonObject(block.resource))
    return note(`Not shown: ${block.type}`, [block.mimeType, sizeOf(block.data)]);

  const { uri, mimeType, text, blob } = block.resource;
  return typeof text === 'string'
    ? `${note('Resource', [uri])}\n${text}`
    : note('Not shown: resource', [uri, mimeType, sizeOf(blob)]);
}

function note(label: string, details: (Json | undefined)[]): string {
  return `[${[label, ...details.filter((detail) => typeof detail === 'string')].join(', ')}]`;
}

function sizeOf(base64: Json | undefined): string | undefined {
  return typeof base64 === 'string' ? `${Math.ceil((base64.length * 0.75) / 1000)} kB` : undefined;
}

function withoutSpace(text: string): string {
  return text.replaceAll(/\s/g, '');
}
