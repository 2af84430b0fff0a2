import type { Tool, ToolKind } from '@signalbox/contracts';
import type { Option } from '../../lib/options.ts';

export const KIND_NAMES: Record<ToolKind, string> = {
  HTTP: 'HTTP',
  MCP: 'MCP',
  DECLARED: 'Declared',
  TEMPLATE: 'Template',
};

/** Where a tool came from, as a filter's or a picker's choice. */
export function sourceOf({ source }: Tool): Option {
  return source ? { value: source.id, label: source.name } : { value: 'none', label: 'By hand' };
}

export function sourcesOf(tools: readonly Tool[]): Option[] {
  const sources = new Map(tools.map(sourceOf).map((source) => [source.value, source]));
  return [...sources.values()].toSorted((a, b) => a.label.localeCompare(b.label));
}
