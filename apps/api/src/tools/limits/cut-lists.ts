import { isJsonObject, isMcpResult, type Json, type McpResult } from '@signalbox/contracts';
import { jsonOrText } from '../../platform/index.ts';
import type { ToolResult } from '../http-executor.ts';

const NAMED_IN_NOTICE = 5;

type Cut = (value: Json, path: string[]) => Json;

/**
 * The result with each list cut to `maxItems`, and a notice if any was. The items that stay are
 * whole, lists and all: half of a pair of coordinates would be a wrong answer, not a shorter one.
 */
export function cutLists(result: ToolResult, maxItems: number | undefined): ToolResult {
  if (maxItems === undefined || result.status !== 'SUCCESS') return result;

  const losses = new Set<string>();
  const cut: Cut = (value, path) => {
    if (isJsonObject(value)) {
      const members = Object.entries(value);
      return Object.fromEntries(members.map(([name, each]) => [name, cut(each, [...path, name])]));
    }
    if (!Array.isArray(value) || value.length <= maxItems) return value;
    losses.add(`${path.join('.') || 'the list'} had ${value.length}`);
    return value.slice(0, maxItems);
  };

  const { output } = result;
  const shorter = isMcpResult(output) ? cutMcpResult(output, cut) : cut(output, []);
  if (losses.size === 0) return result;

  const named = [...losses].slice(0, NAMED_IN_NOTICE).join(', ');
  const kept = maxItems === 1 ? 'item' : `${maxItems} items`;
  const notice = `This tool's limit keeps only the first ${kept} of a list: ${named}.`;
  return { ...result, output: shorter, notice };
}

/** Its blocks are the parts of one answer. The lists are in its data, which may come as text. */
function cutMcpResult(result: McpResult, cut: Cut): McpResult {
  const content = result.content.map((block) => {
    if (typeof block.text !== 'string') return block;
    const data = jsonOrText(block.text);
    const shorter = JSON.stringify(cut(data, []));
    return shorter === JSON.stringify(data) ? block : { ...block, text: shorter };
  });
  const { structuredContent: data } = result;
  return { ...result, content, ...(data !== undefined && { structuredContent: cut(data, []) }) };
}
